// Which command a post presses.
import { tieToForm } from "../core/lifecycle/commands.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { CommandNode, FormNode, ViewNode } from "../core/types.ts";
import { PRESSED } from "../post/protocol.ts";
import { repeatEditedBy } from "../repeat/row-commands.ts";
import type { Fields } from "./body.ts";
import { isLocked } from "./plan-rows.ts";
import type { PostedView } from "./posted-view.ts";
import { Refusal } from "./refusal.ts";

/** Finds the commands outside a form that name it in their `form` attribute, and ties them to it as a browser would. */
export function commandsNaming(form: FormNode, nodes: readonly ViewNode[]): CommandNode[] {
  const commands = nodes
    .filter((node) => node.kind === "command")
    .filter((node) => node.store !== form.store && node.props.form === clientIdOf(form));
  for (const command of commands) tieToForm(command, form);
  return commands;
}

export function pressedCommands(nodes: readonly ViewNode[], view: PostedView): CommandNode[] {
  return nodes.filter((node) => node.kind === "command").filter((node) => view.placeOf(node)?.branch?.entries);
}

export function isOffered(command: CommandNode): boolean {
  const repeat = repeatEditedBy(command);
  return !command.props.disabled && !command.inDisabledFieldset && !(repeat && isLocked(repeat));
}

/** The command that was pressed, if one was. */
export function pressedCommand(nodes: readonly ViewNode[], fields: Fields, view: PostedView): CommandNode | undefined {
  const [command, another] = pressedCommands(nodes, view);
  if (another) throw new Refusal("The post presses more than one command.");
  const isClaimed = (): boolean => {
    const inputs = nodes.filter((node) => node.kind === "input");
    const typed = new Set(inputs.map((node) => view.placeOf(node)?.branch?.entries));
    return [...fields.values()].some((entries) => entries.includes(PRESSED) && !typed.has(entries));
  };
  // Taking such a post for a plain submit would save when the user asked for something else.
  if (command ? !isOffered(command) : isClaimed()) {
    throw new Refusal("The post presses a command that the view does not offer.");
  }
  return command;
}
