import type { Action, Change } from "../core/base/public.ts";
import type { FormState } from "../post/state.ts";
import type { Limits } from "./limits.ts";

/** The options of `processPost`. */
export interface ProcessPostOptions<Values = Record<string, unknown>> {
  /** The client ID of the form to process. Defaults to the one that the post's names belong to. */
  form?: string;
  /** The server's own action for a valid post. If it returns `{ errors }` by dotted path, the post is invalid. */
  action?: Action<Values>;
  limits?: Partial<Limits>;
  /** How many milliseconds to wait, in all, for the parts of the view that are loading. Default: 5,000. */
  timeout?: number;
}

interface Processed {
  /** The client ID of the command that was pressed, or that Enter stands for. */
  command: string | undefined;
  /** For `<Form state>`. */
  state: FormState;
}

/** What became of a post. `"edited"` is a row command, an immediate one, or a partial one that passed. */
export type PostResult<Values = Record<string, unknown>> =
  | (Processed & { status: "valid"; values: Values; changes: readonly Change[] })
  | (Processed & { status: "invalid"; errors: Record<string, string> })
  | (Processed & { status: "edited" })
  | { status: "refused"; reason: string; command?: undefined; state?: undefined };
