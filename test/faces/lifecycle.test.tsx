import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { fill, messagesOf, press } from "../support/page.ts";
import { byClientId, inputsOf, lifecycleCases, lifecycleView, type ValueChange } from "./views.tsx";

test.each(lifecycleCases.map((each, index) => ({ each, index })))(
  "view $index is processed as Mojarra processes it",
  async ({ each }) => {
    const submitted: object[] = [];
    const valueChanges: ValueChange[] = [];
    let model = {};
    render(
      lifecycleView(each, {
        onSubmit: (values) => void submitted.push(byClientId(values)),
        onValueChange: (change) => void valueChanges.push(change),
        onPeek: (values) => void (model = byClientId(values)),
      }),
    );
    const inputs = inputsOf(each.tree);

    for (const input of inputs) if (input.rendered) await fill(input.clientId, input.submitted);
    await press("f:save");
    const messages = Object.fromEntries(inputs.map(({ clientId }) => [clientId, messagesOf(clientId)]));
    await press("f:peek");

    expect({ actionRuns: submitted.length > 0, messages, model, valueChanges }).toEqual(each.expected);
    expect(submitted).toEqual(each.expected.actionRuns ? [each.expected.model] : []);
  },
);
