// What a state, a stored draft or a message must not or cannot hold.
import { holdsOnly, readKey } from "../base/plain-data.ts";
import type { InputNode } from "../types.ts";

const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-number|cc-csc/;

/** A widget of the app's own may be the only one to know its type, so its element is asked too. */
export function holdsSecret({ props, element, cell }: InputNode, widgetType?: string): boolean {
  if (cell.isSecret) return true;
  if (props.type === "password" || widgetType === "password" || readKey(element, "type") === "password") return true;
  return !!props.autoComplete && SECRET_AUTOCOMPLETE.test(props.autoComplete);
}

export function holdsFile(value: unknown): boolean {
  return !holdsOnly(value, (part) => !(part instanceof Blob));
}
