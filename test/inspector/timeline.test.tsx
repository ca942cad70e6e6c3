import { fireEvent } from "@testing-library/react";
import { Command, Constraint, equal, Input, NamingContainer, Repeat } from "facetry";
import { Inspector } from "facetry/inspector";
import { expect, test } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import { deferred, fill, press, run, settle } from "../support/page.ts";
import { all, click, rowOf, shows, steps, stepsSince, summary, textsOf } from "./support.ts";

async function mount(props, content) {
  const inspected = (children) => (
    <>
      {children}
      <Inspector inline />
    </>
  );
  const form = mountForm(props, inspected(content));
  await settle();
  click("Timeline");
  return { ...form, update: (children) => form.update(inspected(children)) };
}

const shares = z.array(z.object({ n: z.int().max(100, "Too much") }));
const budget = {
  schema: z.object({ shares: shares.refine((rows) => rows[0].n + rows[1].n === 100, "Not 100") }),
  defaultValues: { shares: [{ n: 50 }, { n: 50 }] },
};
const rows = <Repeat name="shares">{() => <Input name="n" />}</Repeat>;

test("it names the input that held a list's rule back, and then shows the rule's turn", async () => {
  const form = await mount(budget, rows);
  await fill("f:shares:1:n", "500");
  await form.save();
  await shows(steps, [
    "passed f:shares:0:n 50",
    'converted f:shares:1:n "500" → 500',
    "failed f:shares:1:n Too much",
    "held back f:shares Its constraints wait for f:shares:1:n",
  ]);
  expect(summary()).toBe(
    "Not valid: nothing was committed, and the action did not run " +
      "f:save processed the whole form. f:shares:1:n failed, which held back f:shares.",
  );

  await fill("f:shares:1:n", "5");
  await shows(stepsSince, ['converted f:shares:1:n "5" → 5', "passed f:shares:1:n 5", "failed f:shares Not 100"]);
  expect(steps()).toContain("failed f:shares:1:n Too much");
});

test("it lists what a valid run committed, and hides a kind of step on request", async () => {
  const form = await mount(budget, rows);
  await fill("f:shares:0:n", "40");
  await fill("f:shares:1:n", "60");
  await form.save();
  await shows(summary, "Valid: the action ran f:save processed the whole form, and committed 2 edits.");
  click("2 converted");
  expect(steps()).toEqual([
    "passed f:shares:0:n 40",
    "passed f:shares:1:n 60",
    "passed f:shares Its constraints held",
    "committed f:shares:0:n 40",
    "committed f:shares:1:n 60",
  ]);
});

test("it tells a failed conversion from a failed check", async () => {
  const form = await mount(budget, rows);
  await fill("f:shares:0:n", "x");
  await form.save();
  await shows(() => steps()[0], 'failed f:shares:0:n "x" did not convert: N must be a whole number, such as 42');
});

test("it says why each thing was skipped, once", async () => {
  const text = z.string().min(1);
  const form = await mount(
    { schema: z.object({ a: text, b: text, c: text, d: text, e: text }), defaultValues: { e: "e" } },
    <>
      <Input name="a" rendered={false} />
      <fieldset disabled>
        <Input name="b" />
      </fieldset>
      <Input name="c" readOnly />
      <Input name="e" />
      <Constraint id="same" for="a e" validate={equal()} />
    </>,
  );
  await form.save();
  await shows(steps, [
    "skipped f:a Not rendered",
    "skipped f:b Disabled",
    "skipped f:c Read-only",
    'passed f:e "e"',
    "skipped f:same One of its inputs is not rendered, or is disabled",
    "skipped d No input is rendered for this value. It is carried over unchecked",
  ]);
});

test("it says that a constraint waits for its input, wherever that stands", async () => {
  const form = await mount(
    {},
    <>
      <Constraint id="same" for="a b" validate={equal()} />
      <Input name="a" required />
      <Input name="b" />
    </>,
  );
  await form.save();
  await shows(
    () => steps().filter((step) => !step.startsWith("passed")),
    ["failed f:a A is required", "held back f:same Its constraints wait for f:a"],
  );
});

test("it says that an immediate input stopped the others", async () => {
  const form = await mount({}, [<Input key="a" name="a" required />, <Input key="b" name="b" required immediate />]);
  await form.save();
  await shows(steps, ["failed f:b B is required", "skipped f:a An immediate input failed first"]);
});

test("it says what a partial run left out", async () => {
  await mount(
    { defaultValues: { a: "a" } },
    <>
      <NamingContainer id="part">
        <Input name="a" />
      </NamingContainer>
      <Input name="b" required />
      <Command id="some" execute="part" />
      <Command id="cancel" immediate />
    </>,
  );
  await press("f:some");
  await shows(summary, "Valid: the action ran f:some processed only f:part.");
  click("Tree");
  fireEvent.click(rowOf("f:b"));
  expect(textsOf("dd")).toContain("Not processed by f:some");
  click("Timeline");
  await press("f:cancel");
  await shows(summary, "The action ran without validation f:cancel processed nothing.");
});

test("it follows a slow run to the errors that its action returns", async () => {
  const [check, action] = [deferred(), deferred()];
  const form = await mount(
    { defaultValues: { a: "a" }, onSubmit: () => action.promise },
    <Input name="a" validate={() => check.promise} />,
  );
  const headline = () => textsOf(".summary strong")[0];
  await form.save();
  await shows(headline, "Validating…");
  await run(check.resolve);
  await shows(headline, "The action is running…");
  await run(() => action.resolve({ errors: { a: "Taken" } }));
  await shows(headline, "The action failed");
  expect(steps()).toEqual(['passed f:a "a"', "failed f:a From the action: Taken"]);
});

test("it shows an edit that was withheld as its input left", async () => {
  const input = (rendered) => <Input name="a" rendered={rendered} validate={() => "No"} />;
  const form = await mount({}, input(true));
  await fill("f:a", "bad");
  await form.update(input(false));
  await shows(stepsSince, ["skipped f:a It left the view. Its edit did not pass, and is withheld"]);
  await form.save();
  await shows(steps, ["skipped f:a Not rendered. Its edit did not pass, and is withheld"]);
});

test("a long run shows its failures first, a page at a time", async () => {
  const list = Array.from({ length: 240 }, (_, index) => (index % 2 ? "" : "x"));
  const form = await mount(
    { defaultValues: { list } },
    <Repeat name="list">{() => <Input name="." required />}</Repeat>,
  );
  await form.save();
  await shows(() => textsOf('.filters [aria-pressed="false"]'), ["120 passed"]);
  expect(all(".list li")).toHaveLength(100);
  click("Show more (20 left)");
  expect(all('.list [data-is="failed"]')).toHaveLength(120);
  expect(summary()).toContain("f:list:5:_ and 117 more failed.");
});
