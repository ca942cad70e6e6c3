// Saying where a summary's entries are, for those that would otherwise read the same.
import { addToGroup, NONE } from "../core/base/plain-data.ts";
import type { Key } from "../core/base/rule.ts";
import { inWords, labelOf, nameOfRow, numberedRow } from "../core/messages/format.ts";
import { settingsOf } from "../core/tree/node.ts";
import type { Cell, LocatedError, ViewNode } from "../core/types.ts";
import { keysFrom } from "../core/values/cell.ts";

/** A message, and the component that shows it. */
export interface Entry {
  readonly node: ViewNode;
  readonly content: LocatedError;
  readonly text: string;
}

/** One step on the way to an entry, such as its composite or its row. */
interface Place {
  readonly name: string;
  /** A row is mentioned even if all the entries share it, or an inner row could be taken for an outer one. */
  readonly isRow?: boolean;
  /** It is mentioned only if nothing else tells the entries apart, as a row's number is beside its label. */
  readonly isLastResort?: boolean;
  isMentioned?: boolean;
}

const wordsOf = (keys: readonly string[]): Place[] => keys.map((key) => ({ name: inWords(key) }));

function placesOfRow(row: Cell, node: ViewNode): Place[] {
  const settings = settingsOf(node);
  const name = nameOfRow(row, settings, node.scope);
  const number = numberedRow(+row.key, settings);
  return [...(name === number ? NONE : [{ name: number, isLastResort: true }]), { name, isRow: true }];
}

/** What the app calls a component: its label, else its `name` or its id. */
function placesOfNode(node: ViewNode): Place[] {
  if (node.kind === "row") return placesOfRow(node.item, node);
  const { label, name } = node.props;
  const keys = name === undefined || name === "." ? [] : name.split(".");
  const ownKey = keys.pop() ?? (node.hasGeneratedId || name === node.id ? "" : node.id);
  const ownName = inWords(ownKey || (node.kind === "composite" ? node.title : ""));
  const shownName = label || node.kind === "input" ? labelOf(node) : ownName;
  const others = ownName === shownName ? NONE : [{ name: ownName, isLastResort: true }];
  return [...wordsOf(keys), { name: shownName }, ...others];
}

/** The keys from the value of the component that shows an error to the value that it is about. */
export function pathInside(node: ViewNode, { cell, path }: LocatedError): readonly Key[] {
  return (cell && node.cell ? keysFrom(node.cell, cell) : path) ?? NONE;
}

/** The way to a value that has no input. The entry's own text names the rows on that way. */
function placesInside({ node, content }: Entry): Place[] {
  return pathInside(node, content).map((key) =>
    typeof key === "number" ? { name: numberedRow(key, settingsOf(node)), isLastResort: true } : { name: inWords(key) },
  );
}

function placesOf(entry: Entry): Place[] {
  const places = placesInside(entry);
  for (let node: ViewNode | undefined = entry.node; node; node = node.parent) places.unshift(...placesOfNode(node));
  return places.filter(({ name }) => name);
}

/** Marks the places that tell these entries apart. */
function mentionDifferences(alike: readonly (readonly Place[])[], takesLastResorts: boolean): void {
  const counts = new Map<string, number>();
  for (const places of alike) {
    for (const name of new Set(places.map((place) => place.name))) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  for (const place of alike.flat()) {
    const differs = counts.get(place.name) !== alike.length;
    place.isMentioned ||= place.isRow || (differs && (takesLastResorts || !place.isLastResort));
  }
}

function withPlaces(text: string, places: readonly Place[]): string {
  const mentioned = places.filter(({ isMentioned }) => isMentioned);
  // A composite and the repeat or the input in it often have one label.
  const isRepeated = ({ name, isRow }: Place, at: number): boolean => !isRow && name === mentioned[at - 1]?.name;
  return [...mentioned.flatMap((place, at) => (isRepeated(place, at) ? NONE : place.name)), text].join(": ");
}

/** The texts of `entries`. Those that would read the same start with where they are: "Billing: Zip is required". */
export function distinctTexts(entries: readonly Entry[]): string[] {
  const found = new Map<Entry, Place[]>();
  const placed = new Map<Entry, string>();
  const textOf = (entry: Entry): string => placed.get(entry) ?? entry.text;

  for (const takesLastResorts of [false, true]) {
    const byText = new Map<string, Entry[]>();
    for (const entry of entries) addToGroup(byText, textOf(entry), entry);
    for (const alike of byText.values()) {
      if (alike.length < 2) continue;
      for (const entry of alike) found.set(entry, found.get(entry) ?? placesOf(entry));
      mentionDifferences(
        alike.map((entry) => found.get(entry)!),
        takesLastResorts,
      );
      for (const entry of alike) {
        // An entry that was distinct keeps its text, even if another has come to read the same in the first round.
        if (takesLastResorts && !placed.has(entry)) continue;
        placed.set(entry, withPlaces(entry.text, found.get(entry)!));
      }
    }
  }
  return entries.map(textOf);
}
