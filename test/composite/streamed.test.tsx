import { act, render } from "@testing-library/react";
import { Attach, defineComposite, Facet, Input, Label } from "facetry";
import { lazy, Suspense } from "react";
import { expect, test, vi } from "vitest";
import { Field, mountForm } from "../support/form.tsx";
import { shown } from "../support/page.ts";

/** What React's client makes of a reference in a Server Component's output. */
function streamed(value, arrival?: Promise<unknown>) {
  let isHere = !arrival;
  const payload = Promise.resolve(arrival).then(() => (isHere = true));
  const init = () => {
    if (!isHere) throw payload;
    return value;
  };
  return { $$typeof: Symbol.for("react.lazy"), _payload: payload, _init: init } as never;
}

const Card = defineComposite({
  name: "Card",
  facets: { footer: {} },
  render: (_props: object, cc) => <footer>{cc.facet("footer") ?? "None"}</footer>,
});

test("a Server Component's facet is a facet", () => {
  const Sent = streamed(Facet) as typeof Facet;
  expect(render(<Card children={<Sent name="footer">End</Sent>} />).container.textContent).toBe("End");
});

test("a composite waits for a facet that is streamed later", async () => {
  let arrive;
  const facet = streamed(<Facet name="footer">End</Facet>, new Promise((resolve) => (arrive = resolve)));
  const view = <Suspense fallback="Loading" children={<Card>{facet}</Card>} />;
  const { container } = await act(async () => render(view));
  expect(container.textContent).toBe("Loading");
  await act(async () => arrive());
  expect(container.textContent).toBe("End");
});

test("streamed content that is unrendered leaves its facet empty", () => {
  const facet = <Facet name="footer">{streamed(<Input id="note" rendered={false} />)}</Facet>;
  expect(render(<Card>{facet}</Card>).container.textContent).toBe("None");
});

test("a Server Component's Attach and label text take effect", async () => {
  const Sent = streamed(Attach) as typeof Attach;
  const Name = defineComposite({ name: "Name", targets: { input: "name" }, render: () => <Field name="name" /> });
  const form = mountForm(
    { defaultValues: { name: "" } },
    <>
      <Label for="who">{streamed(<b>Guest</b>)}</Label>
      <Name id="who" children={<Sent for="input" required />} />
    </>,
  );
  await form.save();
  expect(shown()).toEqual({ "f:who:name": "Guest is required" });
});

test("a lazy child that is not placed is not loaded", () => {
  const load = vi.fn(async () => ({ default: () => "Heavy" }));
  const Heavy = lazy(load);
  expect(render(<Card children={<Heavy />} />).container.textContent).toBe("None");
  expect(load).not.toHaveBeenCalled();
});
