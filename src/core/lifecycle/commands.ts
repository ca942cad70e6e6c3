// What a command does, going by its props and its place: which form it runs, what it validates, and whether it saves.
import { warnOnce } from "../base/misuse.ts";
import { NONE } from "../base/plain-data.ts";
import { partsOf } from "../search/handle.ts";
import { searchAsListed } from "../search/search.ts";
import { searchStrictly } from "../search/strict.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { createCommand } from "../tree/create.ts";
import { inOrder } from "../tree/document-order.ts";
import { clientIdOf, closest, closestOfKind, notify } from "../tree/node.ts";
import type { CommandNode, FormNode, NodeInStore, Store, Submitter, ViewNode } from "../types.ts";
import { membersOf } from "./members.ts";

declare const process: { env: { NODE_ENV?: string } };

/** The mounted commands that may run a form that they are not rendered in, by their `form` attribute or `execute`. */
const outsideCommands = new Set<CommandNode>();

/** Call when such a command mounts. `findForm` resolves its `form` attribute. Returns the function for its unmount. */
export function addOutsideCommand(command: CommandNode, findForm: CommandNode["findForm"]): () => void {
  command.findForm = findForm;
  outsideCommands.add(command);
  return () => {
    command.findForm = command.isBlocked = undefined;
    outsideCommands.delete(command);
  };
}

/** For a server, which has no DOM to resolve a `form` attribute. */
export function tieToForm(command: CommandNode, form: FormNode): void {
  command.findForm = () => form;
}

export function formOf(source: Submitter): FormNode | undefined {
  return source.kind === "form" ? source : (source.findForm?.() ?? closestOfKind(source, "form"));
}

/** Where a command's searches start. One with a `form` attribute searches as if it were rendered directly in that form. */
export function originOf(command: CommandNode): CommandNode {
  const form = command.findForm?.();
  if (!form || form === closestOfKind(command, "form")) return command;
  return createCommand({ id: command.id, parent: form }, command.props, form.store, command.title);
}

/** A command's `execute`, with its default. */
function executeOf(command: CommandNode, props = command.props): string {
  const { execute = command.editRows || !formOf(command) ? "@none" : "@form", immediate } = props;
  return immediate ? "@none" : execute;
}

/** Whether pressing a command starts a run. Such a press is ignored while another run is under way. */
export function validates(command: CommandNode, props = command.props): boolean {
  return executeOf(command, props) !== "@none";
}

function runsWholeForm(command: CommandNode): boolean {
  return !command.editRows && executeOf(command) === "@form";
}

/** Whether the values go to the form's `onSubmit`. A command that validates nothing and has other work is a Cancel. */
export function callsOnSubmit(source: Submitter): boolean {
  if (source.kind === "form") return true;
  const { action, hasOnClick, resetValues } = source.props;
  return action !== null && !action && !source.editRows && (validates(source) || !(hasOnClick || resetValues));
}

/** Warns in development of a command that saves values that it has not validated. */
export function warnOfUncheckedSave(store: Store, source: Submitter, set: readonly ViewNode[]): void {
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

export function commandsIn(form: FormNode): CommandNode[] {
  return membersOf(form.store, [form]).filter((node) => node.kind === "command");
}

/** The command that Enter presses, if any. It is never one inside a row. */
export function defaultCommand(
  form: FormNode,
  outside: Iterable<CommandNode> = outsideCommands,
): CommandNode | undefined {
  const isInside = (node: ViewNode): boolean => closest(node, ({ kind }) => kind === "row" || kind === "form") === form;
  const inside = commandsIn(form).filter(isInside);
  const named = [...outside].filter((node) => node.findForm && !closestOfKind(node, "row") && !isInside(node));
  const commands = [...inOrder(inside), ...inOrder(named)].filter((node) => formOf(node) === form);
  return (
    commands.find((command) => command.props.default) ??
    commands.find((command) => runsWholeForm(command) && callsOnSubmit(command)) ??
    (form.props.onSubmit || form.send ? undefined : commands.find(runsWholeForm))
  );
}

/** The components that a form or a command validates. `undefined` if its `execute` is wrong. */
export function executeSetOf(source: Submitter): NodeInStore[] | undefined {
  if (source.kind === "form") return [source];
  const form = formOf(source);
  const hits = searchStrictly(originOf(source), executeOf(source), "execute");
  // For a command in a form, "@all" means that form. The view's other forms have their own submit.
  const parts = hits?.flatMap((hit): NodeInStore[] => (form && hit.kind === "root" ? [form] : partsOf(hit)));
  const isWhole = form && parts?.includes(form);
  return parts?.filter((part) => part.kind !== "command" && !(isWhole && part.store === form.store && part !== form));
}

/** Starts or ends a run, and re-renders the commands that ignore a press for as long as it lasts. */
export function setRunning(store: Store, isRunning: boolean): void {
  store.running = isRunning;
  for (const command of store.form ? commandsIn(store.form) : NONE) if (validates(command)) notify(command);
  updateOutsideCommands(store);
}

/** Call after each commit of a form, which may have disabled it or replaced another form. */
export function onFormCommit(form: FormNode): void {
  if (outsideCommands.size) afterCommit(form, () => updateOutsideCommands(form.store));
}

/** Tells the commands that run a form from outside it whether that form would ignore them. */
function updateOutsideCommands(store: Store): void {
  for (const command of outsideCommands) {
    const form = formOf(command);
    const mayChange = !form && (store.running || command.isBlocked);
    const target = (mayChange ? searchAsListed(command, executeOf(command)).flatMap(partsOf)[0] : form)?.store;
    // A blocked command is looked at for any store, because its form may have been replaced by another since.
    if (target !== store && !command.isBlocked) continue;
    const isBlocked = !!((target?.running && validates(command)) || form?.store.options.disabled);
    if (isBlocked === command.isBlocked) continue;
    command.isBlocked = isBlocked;
    notify(command);
  }
}
