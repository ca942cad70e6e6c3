// Writing down a processed form, so that it can be rendered again.
import { captureMessages, componentsOf } from "../capture/messages.ts";
import { isPackable, pack } from "../capture/pack.ts";
import { clientIdOf, isInput } from "../core/tree/node.ts";
import type { FormNode, InputNode, Store } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import { editOf, postedAs } from "../core/values/edits.ts";
import { holdsFile } from "../core/values/secret.ts";
import { reshapedLists } from "../post/protocol.ts";
import type { FormState, PostedEdit, StoredPost, StoredState } from "../post/state.ts";
import { captureLists } from "./capture-lists.ts";
import type { PostedView } from "./posted-view.ts";

/** An input's edit, unless it is a password, which must not be written into a page, or a file, which cannot be. */
function captureEdit(node: InputNode): PostedEdit[] {
  const edit = editOf(node);
  if (!edit || node.props.type === "password" || holdsFile(edit.raw)) return [];
  const { raw, by, locale, error: fault } = edit;
  const { value } = node.cell;
  const at = boundPathOf(node) ?? clientIdOf(node);
  const outcome = fault ? { fault } : { value };
  return [{ at, by, ...postedAs(node), locale, raw, ...outcome, ...(!isPackable(value) && { isLossy: true }) }];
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

export function capturePost(form: FormNode, view: PostedView, outcome: StoredPost["outcome"]): FormState {
  const { store } = form;
  const nodes = componentsOf(form);
  const inputs = nodes.filter(isInput);
  const isBound = (node: InputNode): boolean => boundPathOf(node) !== undefined;
  const rows = captureRows(store);
  const { page } = view.post;
  const fitsPage = !!page && view.layout.lists.every((list) => view.planOf(list)?.match.isSame ?? true);
  const saved: StoredState = {
    post: { outcome, lists: captureLists(store, view, nodes, rows), fitsPage, submits: page?.submits ?? 0 },
    rows,
    edits: inputs.filter(isBound).flatMap(captureEdit),
    unbound: inputs.filter((node) => !isBound(node)).flatMap(captureEdit),
    submitted: store.submitted,
    ...captureMessages(nodes),
  };
  return { version: 1, form: clientIdOf(form), data: pack(saved) };
}
