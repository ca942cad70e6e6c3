// Having the errors of one run announced once. Each `Message` and each summary is a live region, so one of them is
// picked to announce the first error, and the other errors are shown quietly.
import { userActions } from "../base/user.ts";
import { announce } from "../messages/announce.ts";
import { isError } from "../messages/messages.ts";
import { coveredBy, isGlobal, isSummary } from "../search/listed.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { collect, contains } from "../tree/node.ts";
import type { ErrorBatch, ListenerNode, RootNode, Store, ViewNode } from "../types.ts";
import { invalidNodes } from "./path-errors.ts";

interface Summary {
  readonly node: ListenerNode;
  readonly covered: readonly ViewNode[];
}

/** The summaries of a view. Those that list all of a form's messages come first. */
function summariesIn(root: RootNode): Summary[] {
  const isPartial = ({ props }: ListenerNode): number => Number(props.globalOnly || props.for !== undefined);
  return collect(root, isSummary)
    .sort((a, b) => isPartial(a) - isPartial(b))
    .map((node) => ({ node, covered: coveredBy(node, node.props) }));
}

/** A component that shows the messages of `node`: a summary, else its `Message`. */
function speakerFor(node: ViewNode, summaries: readonly Summary[]): ViewNode | undefined {
  const lists = ({ node: { props }, covered }: Summary): boolean =>
    (!props.globalOnly || isGlobal(node)) && covered.some((top) => contains(top, node));
  return summaries.find(lists)?.node ?? node.links?.find((link) => link.kind === "message");
}

function announceCount(store: Store): void {
  const limit = invalidNodes(store).flatMap((node) => node.messages.filter(isError)).length;
  if (limit && store.form) announce(store.form, { code: "errorCount", limit });
}

/**
 * Makes the errors that a form shows from now on one batch, until the returned function is called. If no component has
 * announced one of them by then, their number is announced. `isRefused` asks for that even though none of the errors is new.
 */
export function batchErrors(store: Store): (isRefused: boolean) => void {
  // A server's state may arrive during the run that has asked for it.
  if (store.batchFor) return () => {};
  let summaries: Summary[] | undefined;
  let batch: ErrorBatch | undefined;
  let actions = userActions();
  store.batchFor = (node) => {
    // What the user causes by going on during a slow run is news of its own.
    if (!batch || actions !== userActions()) batch = {};
    actions = userActions();
    summaries ??= summariesIn(node.root);
    const by = batch.announced ? undefined : speakerFor(node, summaries);
    if (by) batch.announced = { node, by };
    return batch;
  };
  return (isRefused) => {
    store.batchFor = undefined;
    if (batch ? !batch.announced : isRefused) afterCommit(store.form, () => announceCount(store));
  };
}
