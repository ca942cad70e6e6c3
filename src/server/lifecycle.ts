// A decoded post goes through the same lifecycle as a submit in the browser.
import type { ReactNode } from "react";
import { editRows, submissionOf } from "../core/lifecycle/action.ts";
import { defaultCommand, executeSetOf } from "../core/lifecycle/commands.ts";
import { validateAndCommit } from "../core/lifecycle/commit.ts";
import { errorsOf, hasErrors, showErrors } from "../core/lifecycle/path-errors.ts";
import { prepareResetValues } from "../core/lifecycle/run.ts";
import { addMessage, setMessages } from "../core/messages/messages.ts";
import { clientIdOf, settingsOf } from "../core/tree/node.ts";
import type { FormNode } from "../core/types.ts";
import { cellAt } from "../core/values/cell.ts";
import { lostRowText } from "../post/lost-rows.ts";
import type { StoredPost } from "../post/state.ts";
import type { Fields } from "./body.ts";
import { capturePost } from "./capture.ts";
import { decode } from "./decode.ts";
import type { Limits } from "./limits.ts";
import type { Mismatch } from "./mismatch.ts";

import { isOffered } from "./pressed.ts";
import { Refusal } from "./refusal.ts";
import { createRenderer } from "./render.tsx";
import type { Extra, Outcome, ProcessPostOptions } from "./result.ts";

function showMismatch(form: FormNode, { isStale, lostRows, errors }: Mismatch): void {
  if (isStale) addMessage(form, { code: "stale" });
  for (const { at, ...error } of errors) addMessage(form, { ...error, cell: cellAt(form.store, at) });
  // All at once, since a post may have thousands.
  const lost = lostRows.map((row) => ({
    content: { text: lostRowText(row, settingsOf(form)) },
    severity: "error" as const,
  }));
  setMessages(form, [...form.messages, ...lost]);
}

export async function runPost<Values>(
  element: ReactNode,
  fields: Fields,
  limits: Limits,
  options: ProcessPostOptions<Values>,
  extra: Extra,
): Promise<Outcome<Values>> {
  const render = createRenderer(element, options.timeout);
  const { form, view, command: pressed, outside, mismatch } = await decode(render, fields, limits, options.form);
  const { store } = form;
  const button = pressed ?? defaultCommand(form, outside);
  // Read the ID now, because a row command may move or remove its own row.
  const command = button && clientIdOf(button);
  const invalid = (outcome: StoredPost["outcome"] = "invalid"): Outcome<Values> => ({
    status: "invalid",
    ...(outcome === "stale" && { stale: true }),
    errors: errorsOf(store),
    command,
    state: capturePost(form, view, outcome),
  });
  if (mismatch) {
    showMismatch(form, mismatch);
    return invalid(mismatch.isStale ? "stale" : "otherRows");
  }

  const source = button ?? form;
  const set = (!button || isOffered(button)) && executeSetOf(source)?.filter((part) => part.store === store);
  if (!set) throw new Refusal("The view does not offer what the post asks for.");
  const snapshot = set.length ? await validateAndCommit(store, set) : undefined;
  if (set.length && !snapshot) return invalid();
  if (!snapshot || !set.includes(form) || button?.editRows || button?.props.action === null) {
    editRows(source);
    prepareResetValues(source)();
    return { status: "edited", command, state: capturePost(form, view, "edited") };
  }

  const values = (await snapshot.output) as Values;
  const result = await options.action?.(values, { ...submissionOf(store, source, snapshot), extra });
  showErrors(store, result, snapshot);
  if (hasErrors(result)) return invalid();
  return { status: "valid", values, changes: snapshot.changes, command, state: capturePost(form, view, "valid") };
}
