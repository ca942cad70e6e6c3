import type { FormState } from "../post/state.ts";

/** A form's state as JSON that is safe inside a `<script>` element, whatever the user typed. */
export function serializeState(state: FormState | undefined): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(state ?? null).replace(/[<>&\u2028\u2029]/g, escape);
}
