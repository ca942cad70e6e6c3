// The messages on screen, kept apart from the verdicts that were computed.
import { notify } from "./node.ts";
import type { Severity } from "./public.ts";
import type { Cell, Finding, Node, Note } from "./types.ts";
import { NONE, sameItems } from "./values.ts";

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === "error" || severity === "fatal";
}

export function hasError(node: Node): boolean {
  return node.notes.some(isError);
}

export function hasNotes(node: Node): boolean {
  return node.notes.length > 0;
}

/** Has a `Message` show the notes of its targets. */
export function mirrorNotes(link: Node): void {
  const notes = link.targets?.some(hasNotes) ? link.targets.flatMap((t) => t.notes) : NONE;
  if (sameItems(notes, link.notes)) return;
  link.notes = notes;
  notify(link);
}

function isSameNote(a: Note, b: Note | undefined): boolean {
  if (a === b) return true;
  if (a.source !== b?.source || a.severity !== b?.severity) return false;
  const facts = ["text", "code", "limit", "example", "cell", "about"] as const;
  return facts.every((fact) => a.finding[fact] === b.finding[fact]);
}

export function setNotes(node: Node, notes: readonly Note[]): void {
  if (notes.length === node.notes.length && notes.every((note, index) => isSameNote(note, node.notes[index]))) return;
  node.notes = notes;
  const noted = (node.root.noted ??= new Set());
  if (notes.length) noted.add(node);
  else noted.delete(node);
  redrawNotes(node);
}

/** Has all that shows a component's messages render again. */
export function redrawNotes(node: Node): void {
  if (node.kind === "input") notify(node);
  for (const link of node.links ?? NONE) {
    if (link.kind !== "message") continue;
    mirrorNotes(link);
    if (link.notes.length) notify(link);
    // The inputs that a composite's message describes have to point at it.
    if (node.kind !== "input") link.targets!.forEach((target) => target.kind === "input" && notify(target));
  }
  node.root.readers?.forEach((reader) => reader());
  node.store?.model?.report();
}

/** The component that shows what is wrong with a cell: its input, else the outermost container bound to it. */
export function placeOf(cell: Cell): Node | undefined {
  const inputs = cell.nodes.filter((node) => node.kind === "input");
  return inputs.length ? inputs.find((input) => input.active) : outermostAt(cell);
}

export function outermostAt({ nodes }: Cell): Node | undefined {
  if (nodes.length < 2) return nodes[0];
  return nodes.find((node) => !nodes.some((other) => other === boundAbove(node)));
}

function boundAbove({ parent }: Node): Node | undefined {
  while (parent && !parent.bound) parent = parent.parent;
  return parent;
}

/** Where a finding shows. Inside a compound input it is that input's; with no rendered place, `home`'s. */
function placeFinding({ node, cell }: Finding, home: Node): Node {
  if (node) return node.attached ? node : home;
  if (!cell || cell === home.cell) return home;
  let place = placeOf(cell);
  for (let above = cell.parent; above && !place; above = above.parent) {
    place = above.nodes.find((input) => input.kind === "input" && input.active);
  }
  return place ?? home;
}

/** Shows what a component's checks found, in place of all they found before. */
export function post(source: Node, findings: readonly Finding[]): void {
  if (!findings.length && !source.posted) return;
  const byPlace = new Map<Node, Note[]>(source.posted?.places.map((place) => [place, []]));
  for (const finding of findings) {
    const place = placeFinding(finding, source);
    if (!byPlace.has(place)) byPlace.set(place, []);
    byPlace.get(place)!.push({ finding, severity: "error", source });
  }
  const places: Node[] = [];
  for (const [place, notes] of byPlace) {
    if (notes.length) places.push(place);
    const others = place.notes.filter((note) => note.source !== source);
    setNotes(place, place === source ? [...notes, ...others] : [...others, ...notes]);
  }
  source.posted = places.length ? { findings, places } : undefined;
}

/** Adds a message that no check found: one from an action or from `setError`. */
export function addNote(home: Node, finding: Finding, severity: Severity = "error"): void {
  const place = placeFinding(finding, home);
  setNotes(place, [...place.notes, { finding, severity }]);
}

/** Drops the messages that no check found: all of them, or those about one value. */
export function dropAddedNotes(node: Node, about?: Cell): void {
  const isKept = ({ source, finding }: Note): unknown => source || (about && finding.cell !== about);
  if (node.notes.length) setNotes(node, node.notes.filter(isKept));
}

export function clearNotes(node: Node): void {
  post(node, NONE);
  setNotes(node, NONE);
}

/** Moves to an input the messages that were shown further out for want of it. */
export function claimNotes(input: Node): void {
  for (let home = input.parent; home; home = home.parent) {
    if (!home.notes.length) continue;
    const claimed = home.notes.filter(({ finding }) => finding.cell === input.cell);
    if (!claimed.length) continue;
    setNotes(
      home,
      home.notes.filter((note) => !claimed.includes(note)),
    );
    setNotes(input, [...input.notes, ...claimed]);
    for (const { source } of claimed) source?.posted?.places.push(input);
  }
}
