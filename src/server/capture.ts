// Writing down a processed form, so that it can be rendered again.
import { isRemoved, pathOf } from "../core/cell.ts";
import { editOf, postedAs } from "../core/field.ts";
import { clientIdOf, closestOfKind, collect, isLink } from "../core/node.ts";
import { summaryKey, summaryOf } from "../core/summary.ts";
import type { Node } from "../core/types.ts";
import { holdsOnly } from "../core/values.ts";
import { messageOf } from "../core/wording.ts";
import { reshapedLists } from "../post/protocol.ts";
import { linkKey } from "../post/restore.ts";
import type { FormState, Saved, SeedEdit } from "../post/state.ts";

/** The counterpart of `unpack`. An instance of a class loses its class. */
function pack(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, pack);
  if (value === undefined || typeof value === "function" || typeof value === "symbol") return { $: "undefined" };
  if (value instanceof Date) return { $: "date", value: String(+value) };
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) {
    return { $: typeof value, value: String(value) };
  }
  if (typeof value !== "object" || !value) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, pack(item)]);
  return "$" in value || Object.hasOwn(value, "__proto__")
    ? { $: "object", value: entries }
    : Object.fromEntries(entries);
}

function isPackable(value: unknown): boolean {
  return Object(value) !== value || value instanceof Date;
}

/** A password is not written into a page, and a file cannot be. */
function savedEdit(node: Node): SeedEdit[] {
  const edit = editOf(node);
  if (
    !edit ||
    (node.props as { type?: string }).type === "password" ||
    !holdsOnly(edit.raw, (part) => !(part instanceof Blob))
  )
    return [];
  const { raw, by, locale, fault } = edit;
  const { value } = node.cell!;
  const at = pathOf(node.store!, node.cell!) ?? clientIdOf(node);
  return [
    {
      at,
      by,
      ...postedAs(node),
      locale,
      raw,
      ...(fault ? { fault } : { value }),
      ...(!holdsOnly(value, isPackable) && { isLossy: true }),
    },
  ];
}

export function captureState(form: Node): FormState {
  const store = form.store!;
  const nodes = collect(form, (node) => node.store === store && !isRemoved(closestOfKind(node, "row")?.data));
  const inputs = nodes.filter((node) => node.kind === "input");
  const isBound = (node: Node): boolean => pathOf(store, node.cell!) !== undefined;

  const saved: Saved = {
    rows: reshapedLists(store).map(({ path, list, origins }) => [
      path,
      origins.map((origin, index) => (typeof origin === "number" ? origin : list.rows![index]!.added!)),
    ]),
    edits: inputs.filter(isBound).flatMap(savedEdit),
    unbound: inputs.filter((node) => !isBound(node)).flatMap(savedEdit),
    submitted: store.submitted,
    notes: nodes
      .filter((node) => !isLink(node))
      .flatMap((node) =>
        node.notes.map((note) => ({
          ...messageOf(node, note),
          at: clientIdOf(node),
          ...(note.source && { source: clientIdOf(note.source) }),
        })),
      ),
    links: nodes
      .filter((node) => node.kind === "message" && node.notes.length)
      .map((link) => ({
        key: linkKey(link),
        targets: link.targets!.map(clientIdOf),
        ...(link.id && { id: clientIdOf(link) }),
      })),
    summaries: nodes
      .filter((node) => node.props.globalOnly !== undefined)
      .map((link) => [
        linkKey(link, summaryKey(link.props)),
        summaryOf(link, link.props).map(({ severity, text, target }) => ({ severity, text, target })),
      ]),
  };
  return { version: 1, form: clientIdOf(form), data: pack(saved) };
}
