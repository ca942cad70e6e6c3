// A decoded post goes through the same lifecycle as a submit in the browser.
import type { ReactNode } from "react";
import { submissionOf } from "../core/action.ts";
import { defaultCommand, executeSetOf } from "../core/commands.ts";
import { errorsOf, hasErrors, showErrors } from "../core/errors.ts";
import { clientIdOf } from "../core/node.ts";
import { process } from "../core/process.ts";
import { prepareResetValues } from "../core/run.ts";
import type { Fields } from "./body.ts";
import { captureState } from "./capture.ts";
import { decode } from "./decode.ts";
import type { Limits } from "./limits.ts";
import { Refusal } from "./refusal.ts";
import type { PostResult, ProcessPostOptions } from "./result.ts";

export async function runPost<Values>(
  view: ReactNode,
  fields: Fields,
  limits: Limits,
  options: ProcessPostOptions<Values>,
): Promise<PostResult<Values>> {
  const { form, command: pressed, outside } = await decode(view, fields, limits, options.form);
  const store = form.store!;
  const source = pressed ?? defaultCommand(form, outside) ?? form;
  const set = !source.props.disabled && !source.fenced && executeSetOf(source)?.filter((part) => part.store === store);
  if (!set) throw new Refusal("The view does not offer what the post asks for.");
  // A row command changes its own client ID.
  const command = source === form ? undefined : clientIdOf(source);
  const invalid = (): PostResult<Values> => ({
    status: "invalid",
    errors: errorsOf(store),
    command,
    state: captureState(form),
  });

  const snapshot = set.length ? await process(store, set) : undefined;
  if (set.length && !snapshot) return invalid();
  if (!snapshot || !set.includes(form) || source.editRows || source.props.action === null) {
    source.editRows?.();
    prepareResetValues(source)();
    return { status: "edited", command, state: captureState(form) };
  }

  const values = (await snapshot.output) as Values;
  const result = await options.action?.(values, submissionOf(store, source, snapshot));
  showErrors(store, result, snapshot);
  if (hasErrors(result)) return invalid();
  return { status: "valid", values, changes: snapshot.changes, command, state: captureState(form) };
}
