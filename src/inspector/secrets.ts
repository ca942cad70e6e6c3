// Keeps passwords off the screen. A value that was once a password stays hidden, since a "show password" button changes the input's type.
import { readKey } from "../core/base/plain-data.ts";
import { isInput } from "../core/tree/node.ts";
import type { Cell, InputNode } from "../core/types.ts";

export const HIDDEN = "(hidden)";

const SECRET_NAME = /passw(or)?d|passphrase|passcode|pwd|secret/i;
const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-number|cc-csc/;
/** A shorter text is found in most messages by chance. */
const MIN_QUOTED = 4;

const secrets = new WeakSet<Cell>();
/** Objects and lists with a password inside. */
const holders = new WeakSet<Cell>();

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}

function looksSecret({ id, props, element }: InputNode): boolean {
  return (
    props.type === "password" ||
    readKey(element, "type") === "password" ||
    SECRET_AUTOCOMPLETE.test(props.autoComplete ?? String(readKey(element, "autocomplete"))) ||
    isSecretName(`${id} ${props.name}`)
  );
}

/** Says whether an input holds a password, and if so remembers that for its value. */
export function markIfSecret(node: InputNode, cell = node.cell): boolean {
  if (secrets.has(cell)) return true;
  if (!looksSecret(node)) return false;
  secrets.add(cell);
  for (let above = cell.parent; above; above = above.parent) holders.add(above);
  return true;
}

/** Whether an input's text and values must not be shown. */
export function isSecret(node: InputNode, cell: Cell | undefined): boolean {
  if (!cell) return looksSecret(node);
  return (
    markIfSecret(node, cell) || holders.has(cell) || cell.nodes.filter(isInput).some((other) => markIfSecret(other))
  );
}

/** A message, unless it quotes the text of one of these password inputs. */
export function withoutSecrets(message: string, passwords: Iterable<InputNode>): string {
  for (const { cell, store } of passwords) {
    const texts = [cell.edit?.raw, cell.value, cell.committed?.value, store.withheld.get(cell)?.value];
    if (texts.some((text) => typeof text === "string" && text.length >= MIN_QUOTED && message.includes(text))) {
      return "(hidden: the message holds a password)";
    }
  }
  return message;
}
