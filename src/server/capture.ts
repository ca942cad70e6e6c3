// Writing down a processed form, so that it can be rendered again.
import { holdsOnly } from "../core/base/plain-data.ts";
import { formatMessage } from "../core/messages/format.ts";
import { hasMessages } from "../core/messages/messages.ts";
import { clientIdOf, closestOfKind, collect, isInput, isLink } from "../core/tree/node.ts";
import type { FormNode, InputNode, ListenerNode, MessageNode, Store, ViewNode } from "../core/types.ts";
import { boundPathOf, isRemoved } from "../core/values/cell.ts";
import { editOf, postedAs } from "../core/values/edits.ts";
import { summaryKey, summaryOf } from "../messages/summary.ts";
import { reshapedLists } from "../post/protocol.ts";
import { linkKey } from "../post/restore.ts";
import type { FormState, PostedEdit, StoredLink, StoredMessage, StoredState } from "../post/state.ts";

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

/** An input's edit, unless it is a password, which must not be written into a page, or a file, which cannot be. */
function captureEdit(node: InputNode): PostedEdit[] {
  const edit = editOf(node);
  if (!edit || node.props.type === "password" || !holdsOnly(edit.raw, (part) => !(part instanceof Blob))) return [];
  const { raw, by, locale, error: fault } = edit;
  const { value } = node.cell;
  const at = boundPathOf(node) ?? clientIdOf(node);
  const outcome = fault ? { fault } : { value };
  return [
    { at, by, ...postedAs(node), locale, raw, ...outcome, ...(!holdsOnly(value, isPackable) && { isLossy: true }) },
  ];
}

function captureRows(store: Store): StoredState["rows"] {
  return reshapedLists(store).map(({ path, list, origins }) => [
    path,
    list.rows.map((row, index) => {
      const origin = origins[index];
      return typeof origin === "number" ? origin : (row.added ?? { by: "", item: row.value });
    }),
  ]);
}

function captureMessages(node: ViewNode): StoredMessage[] {
  return node.messages.map((message) => ({
    ...formatMessage(node, message),
    at: clientIdOf(node),
    ...(message.source && { source: clientIdOf(message.source) }),
  }));
}

function captureLink(link: MessageNode): StoredLink {
  return { key: linkKey(link), targets: link.targets.map(clientIdOf), ...(link.id && { id: clientIdOf(link) }) };
}

function captureSummary(summary: ListenerNode): StoredState["summaries"][number] {
  const items = summaryOf(summary, summary.props).map(({ severity, text, target }) => ({ severity, text, target }));
  return [linkKey(summary, summaryKey(summary.props)), items];
}

export function captureState(form: FormNode): FormState {
  const { store } = form;
  const nodes = collect(form, (node) => node.store === store && !isRemoved(closestOfKind(node, "row")?.item));
  const inputs = nodes.filter(isInput);
  const isBound = (node: InputNode): boolean => boundPathOf(node) !== undefined;
  const listeners = nodes.filter((node) => node.kind === "listener");
  const saved: StoredState = {
    rows: captureRows(store),
    edits: inputs.filter(isBound).flatMap(captureEdit),
    unbound: inputs.filter((node) => !isBound(node)).flatMap(captureEdit),
    submitted: store.submitted,
    notes: nodes.filter((node) => !isLink(node)).flatMap(captureMessages),
    links: nodes
      .filter((node) => node.kind === "message")
      .filter(hasMessages)
      .map(captureLink),
    // Of the listeners, only a summary has `globalOnly`.
    summaries: listeners.filter(({ props }) => props.globalOnly !== undefined).map(captureSummary),
  };
  return { version: 1, form: clientIdOf(form), data: pack(saved) };
}
