// A decoded post goes through the same lifecycle as a submit in the browser.
import type { ReactNode } from "react";
import { editRows, submissionOf } from "../core/lifecycle/action.ts";
import { defaultCommand, executeSetOf } from "../core/lifecycle/commands.ts";
import { validateAndCommit } from "../core/lifecycle/commit.ts";
import { errorsOf, hasErrors, showErrors } from "../core/lifecycle/path-errors.ts";
import { prepareResetValues } from "../core/lifecycle/run.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { Fields } from "./body.ts";
import { capturePost } from "./capture.ts";
import { decode } from "./decode.ts";
import type { Limits } from "./limits.ts";
import { Refusal } from "./refusal.ts";
import { createRenderer } from "./render.tsx";
import type { PostResult, ProcessPostOptions } from "./result.ts";

export async function runPost<Values>(
  view: ReactNode,
  fields: Fields,
  limits: Limits,
  options: ProcessPostOptions<Values>,
): Promise<PostResult<Values>> {
  const render = createRenderer(view, options.timeout);
  const { form, command: pressed, outside } = await decode(render, fields, limits, options.form);
  const { store } = form;
  const button = pressed ?? defaultCommand(form, outside);
  const source = button ?? form;
  const isDisabled = button?.props.disabled || button?.inDisabledFieldset;
  const set = !isDisabled && executeSetOf(source)?.filter((part) => part.store === store);
  if (!set) throw new Refusal("The view does not offer what the post asks for.");
  // Read the ID now, because a row command may move or remove its own row.
  const command = button && clientIdOf(button);
  const invalid = (): PostResult<Values> => ({
    status: "invalid",
    errors: errorsOf(store),
    command,
    state: capturePost(form),
  });

  const snapshot = set.length ? await validateAndCommit(store, set) : undefined;
  if (set.length && !snapshot) return invalid();
  if (!snapshot || !set.includes(form) || button?.editRows || button?.props.action === null) {
    editRows(source);
    prepareResetValues(source)();
    return { status: "edited", command, state: capturePost(form) };
  }

  const values = (await snapshot.output) as Values;
  const result = await options.action?.(values, submissionOf(store, source, snapshot));
  showErrors(store, result, snapshot);
  if (hasErrors(result)) return invalid();
  return { status: "valid", values, changes: snapshot.changes, command, state: capturePost(form) };
}
