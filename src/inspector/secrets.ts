// Keeps passwords off the screen. What was once a password stays one, as "show password" buttons change the type.
import type { Cell, Node } from "../core/types.ts";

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

function looksSecret(node: Node): boolean {
  const props = node.props as { type?: string; autoComplete?: string; name?: string };
  const element = node.element as Partial<HTMLInputElement> | null | undefined;
  return (
    props.type === "password" ||
    element?.type === "password" ||
    SECRET_AUTOCOMPLETE.test(props.autoComplete ?? element?.autocomplete ?? "") ||
    isSecretName(`${node.id} ${props.name}`)
  );
}

/** Notes an input's value as a password, if it is one. */
export function noteSecret(node: Node, cell = node.cell): boolean {
  if (!cell || node.kind !== "input") return false;
  if (secrets.has(cell)) return true;
  if (!looksSecret(node)) return false;
  secrets.add(cell);
  for (let above = cell.parent; above; above = above.parent) holders.add(above);
  return true;
}

/** Whether an input's text and values must not be shown. */
export function isSecret(node: Node, cell: Cell | undefined): boolean {
  if (!cell) return looksSecret(node);
  return noteSecret(node, cell) || holders.has(cell) || cell.nodes.some((other) => noteSecret(other));
}

/** A message, unless it quotes the text of one of these password inputs. */
export function withoutSecrets(message: string, passwords: Iterable<Node>): string {
  for (const { cell, store } of passwords) {
    const texts = [cell!.edit?.raw, cell!.value, cell!.committed?.value, store?.withheld.get(cell!)?.value];
    if (texts.some((text) => typeof text === "string" && text.length >= MIN_QUOTED && message.includes(text))) {
      return "(hidden: the message holds a password)";
    }
  }
  return message;
}
