// Text that was typed into a row which is not there any more. It must not reach another row, so a message repeats it.
import { formatText } from "../core/base/texts.ts";
import { inWords, numberedRow } from "../core/messages/format.ts";
import type { Settings } from "../core/types.ts";

export interface LostRow {
  /** The row's index on the user's page. */
  readonly index: number;
  /** What was entered, with the id of its input. `undefined` if the post has left that out. */
  readonly texts?: readonly (readonly [id: string, text: string])[];
}

export function lostRowText({ index, texts }: LostRow, settings: Settings): string {
  const label = numberedRow(index, settings);
  if (!texts) return formatText({ code: "unsentRow" }, label, settings);
  const example = texts.map(([id, text]) => [inWords(id), text].filter(Boolean).join(": ")).join("; ");
  return formatText({ code: "lostRow", example }, label, settings);
}
