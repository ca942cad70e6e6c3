// What a command does, going by its props and its place: which form it runs, what it validates, and whether it saves.
import { partsOf } from "./handle.ts";
import { warnOnce } from "./misuse.ts";
import { clientIdOf, closest, closestOfKind, createNode, notify } from "./node.ts";
import { inOrder } from "./order.ts";
import { searchAsListed, searchStrictly } from "./search.ts";
import type { Node, Store } from "./types.ts";
import { membersOf } from "./validate.ts";

declare const process: { env: { NODE_ENV?: string } };

/** The mounted commands that may run a form that they do not stand in, by their `form` attribute or their `execute`. */
export const outsideCommands = new Set<Node>();

export function formOf(source: Node): Node | undefined {
  return source.findForm?.() ?? closestOfKind(source, "form");
}

/** Where a command's searches start. One with a `form` attribute searches as if it stood directly in that form. */
export function originOf(source: Node): Node {
  const form = source.findForm?.();
  return form && form !== closestOfKind(source, "form") ? createNode("command", source.id, form, source.props) : source;
}

function executeOf(source: Node, props = source.props): string {
  const { execute = source.editRows || !formOf(source) ? "@none" : "@form", immediate } = props;
  return immediate ? "@none" : execute;
}

/** Whether a press starts a run, and so is ignored while another is under way. */
export function validates(command: Node, props = command.props): boolean {
  return executeOf(command, props) !== "@none";
}

/** Whether pressing a command processes the whole form. */
function isFull(command: Node): boolean {
  return !command.editRows && executeOf(command) === "@form";
}

/** Whether a command hands the values to the form's `onSubmit`. One that validates nothing and has other work is a Cancel. */
export function callsOnSubmit(source: Node): boolean {
  const { action, hasOnClick, resetValues } = source.props;
  if (source.kind !== "command") return true;
  return action !== null && !action && !source.editRows && (validates(source) || !(hasOnClick || resetValues));
}

/** Warns in development of a command that saves values that it has not checked. */
export function warnOfUncheckedSave(store: Store, source: Node, set: readonly Node[]): void {
  if (process.env.NODE_ENV !== "production") {
    const { form } = store;
    if (!form || !(form.props.onSubmit || form.send) || set.includes(form) || !callsOnSubmit(source)) return;
    warnOnce(
      form,
      `command ${source.id}`,
      `the Command "${clientIdOf(source)}" has no action and does not validate the whole form, so the form's onSubmit gets unchecked values. Give it an action, or action={null} if it should save nothing.`,
    );
  }
}

/** The command that Enter presses, if any. It is never a row's. */
export function defaultCommand(form: Node, outside: Iterable<Node> = outsideCommands): Node | undefined {
  const isInside = (node: Node): boolean => closest(node, ({ kind }) => kind === "row" || kind === "form") === form;
  const inside = membersOf(form.store!, [form]).filter((node) => node.kind === "command" && isInside(node));
  const named = [...outside].filter((node) => node.findForm && !closestOfKind(node, "row") && !isInside(node));
  const commands = [...inOrder(inside), ...inOrder(named)].filter((node) => formOf(node) === form);
  return (
    commands.find((command) => command.props.default) ??
    commands.find((command) => isFull(command) && callsOnSubmit(command)) ??
    (form.props.onSubmit || form.send ? undefined : commands.find(isFull))
  );
}

/** The components that a form or a command processes. `undefined` if its `execute` is wrong. */
export function executeSetOf(source: Node): Node[] | undefined {
  const form = formOf(source);
  if (source === form) return [form];
  const hits = searchStrictly(originOf(source), executeOf(source), "execute");
  // To a form, the whole view is itself: other forms have their own submit.
  const parts = hits?.flatMap((hit) => (form && hit.kind === "root" ? form : partsOf(hit)));
  const isWhole = form && parts?.includes(form);
  return parts?.filter((part) => part.kind !== "command" && !(isWhole && part.store === form.store && part !== form));
}

/** Starts or ends a run, and tells the commands that ignore a press for as long as it lasts. */
export function setRunning(store: Store, isRunning: boolean): void {
  store.running = isRunning;
  for (const node of store.form ? membersOf(store, [store.form]) : []) {
    if (node.kind === "command" && validates(node)) notify(node);
  }
  updateOutsideCommands(store);
}

/** Tells the commands that run a form from outside it whether it would ignore them. */
export function updateOutsideCommands(store: Store): void {
  for (const command of outsideCommands) {
    const form = formOf(command);
    const mayChange = !form && (store.running || command.isBlocked);
    const target = mayChange ? searchAsListed(command, executeOf(command)).flatMap(partsOf)[0] : form;
    // The form that blocked it may have been replaced by another since.
    if (target?.store !== store && !command.isBlocked) continue;
    const { running = false, disabled = false } = target?.store ?? {};
    const isBlocked = (running && validates(command)) || (!!form && disabled);
    if (isBlocked === command.isBlocked) continue;
    command.isBlocked = isBlocked;
    notify(command);
  }
}
