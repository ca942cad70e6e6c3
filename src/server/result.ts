import type { Action, Change, Submission } from "../core/base/public.ts";
import type { FormState } from "../post/state.ts";
import type { Limits } from "./limits.ts";

/** The text that was posted under each of the names in the `extra` option. */
export type Extra = Readonly<Record<string, string | undefined>>;

/** `extra` is always set. It is optional so that an `action` option is still an `Action`, as programs may assume. */
type PostSubmission = Submission & { extra?: Extra };

/** The options of `processPost`. */
export interface ProcessPostOptions<Values = Record<string, unknown>> {
  /** The client ID of the form to process. Defaults to the one that the post's names belong to. */
  form?: string;
  /** The server's own action for a valid post. If it returns `{ errors }` by dotted path, the post is invalid. */
  action?: (values: Values, submission: PostSubmission) => ReturnType<Action<Values>>;
  /** The names of the app's own fields, such as a CSRF token. Their text is given to `action`, and is in the result. */
  extra?: readonly string[];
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

export type Outcome<Values> =
  | (Processed & { status: "valid"; values: Values; changes: readonly Change[]; stale?: undefined })
  | (Processed & {
      status: "invalid";
      errors: Record<string, string>;
      /** The post was made for rows that the view no longer has, or does not render. Nothing was validated. */
      stale?: true;
    })
  | (Processed & { status: "edited"; stale?: undefined })
  | { status: "refused"; reason: string; command?: undefined; state?: undefined; stale?: undefined };

/** What became of a post. `"edited"` is a row command, an immediate one, or a partial one that passed. */
export type PostResult<Values = Record<string, unknown>> = Outcome<Values> & {
  /** Set if the `extra` option is given, unless the body could not be read. */
  extra?: Extra;
};
