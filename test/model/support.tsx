import { render } from "@testing-library/react";
import { Command, Form, Messages, useCompositeForm } from "facetry";
import { type ReactNode, useEffect } from "react";
import type { UseFormReturn } from "react-hook-form";
import { vi } from "vitest";
import "../support/form.tsx";
import { press, settle } from "../support/page.ts";

/** Renders a form `f` made with `useCompositeForm`. Its owner reads the `tracked` parts of `formState`. */
export async function mount(
  options: object,
  content: (form: UseFormReturn) => ReactNode,
  tracked = ["errors", "isDirty", "dirtyFields", "touchedFields"],
  props: object = {},
) {
  const onSubmit = vi.fn();
  const view = {
    form: undefined as unknown as UseFormReturn,
    /** What the owner last rendered. */
    state: {} as UseFormReturn["formState"],
    onSubmit,
    async update(changed: object) {
      rerender(<Owner {...options} {...changed} />);
      await settle();
    },
    /** Presses Save. Gives the values that the action got, or `undefined` if it did not run. */
    async save() {
      const before = onSubmit.mock.calls.length;
      await press("f:save");
      return onSubmit.mock.calls[before]?.[0];
    },
  };
  function Owner(given: object) {
    const form = useCompositeForm(given);
    const state = Object.fromEntries(tracked.map((key) => [key, form.formState[key]]));
    useEffect(() => void Object.assign(view, { form, state }));
    return (
      <Form id="f" form={form} onSubmit={onSubmit} {...props}>
        {content(form)}
        <Command id="save">Save</Command>
        <Messages />
      </Form>
    );
  }
  const { rerender } = render(<Owner {...options} />);
  await settle();
  return view;
}

/** The leaves of `errors`, `dirtyFields` or `touchedFields` by dotted path. An error is its message. */
export function flat(tree: object, path = ""): Record<string, unknown> {
  return Object.assign(
    {},
    ...Object.entries(tree).map(([key, value]) =>
      value === true || typeof value?.message === "string"
        ? { [path + key]: value.message ?? value }
        : value && flat(value, `${path}${key}.`),
    ),
  );
}
