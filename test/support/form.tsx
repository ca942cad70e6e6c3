// Mounts views for tests. A test in a file that imports this fails if it leaves console errors unread.
import { cleanup, render } from "@testing-library/react";
import { Command, Form, Input, Message, Messages, useFind } from "facetry";
import { Component, type ComponentProps, type ReactNode, useEffect } from "react";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { press, settle } from "./page.ts";

const logged: unknown[][] = [];
const onWindowError = (event: ErrorEvent) => {
  event.preventDefault();
  logged.push([event.error]);
};

/** What was logged or reported as an error since the last call. */
export const takeErrors = () => logged.splice(0).map((parts) => parts.map(String).join(" "));

beforeEach(() => {
  const spy = vi.spyOn(console, "error").mockImplementation((...parts) => void logged.push(parts));
  window.addEventListener("error", onWindowError);
  return () => {
    spy.mockRestore();
    window.removeEventListener("error", onWindowError);
  };
});
afterEach(() => {
  // A hook that fails keeps later ones from running.
  cleanup();
  expect(takeErrors()).toEqual([]);
});

/** An input and its message. */
export function Field(props: ComponentProps<typeof Input>) {
  return (
    <>
      <Input {...props} />
      <Message for={props.id ?? props.name!.replaceAll(".", "_")} />
    </>
  );
}

type Find = ReturnType<typeof useFind>;

function Finder({ onFind }: { onFind(find: Find): void }) {
  const find = useFind();
  useEffect(() => onFind(find));
  return null;
}

type FormProps = Partial<ComponentProps<typeof Form>>;

/** Renders `content` in the form `f`, followed by the command `f:save` and a summary. */
export function mountForm(props: FormProps, content: ReactNode) {
  const onSubmit = vi.fn(props.onSubmit);
  const onInvalid = vi.fn();
  let find: Find;
  const view = (children: ReactNode, changed?: FormProps) => (
    <Form id="f" {...props} onSubmit={onSubmit} onInvalid={onInvalid} {...changed}>
      {children}
      <Command id="save">Save</Command>
      <Messages />
      <Finder onFind={(latest) => void (find = latest)} />
    </Form>
  );
  const { rerender, unmount } = render(view(content));
  return {
    onSubmit,
    onInvalid,
    unmount,
    find: (expression: string) => find(expression)!,
    rows: (expression: string) => find(expression)!.rows!,
    submission: () => onSubmit.mock.lastCall![1],
    /** Renders other content, or other props, in the same form. */
    async update(children: ReactNode, changed?: FormProps) {
      rerender(view(children, changed));
      await settle();
    },
    /** Presses Save. Gives the values that the action got, or `undefined` if it did not run. */
    async save() {
      const before = onSubmit.mock.calls.length;
      await press("f:save");
      return onSubmit.mock.calls[before]?.[0];
    },
  };
}

class Boundary extends Component<{ onError(error: Error): void; children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  override componentDidCatch(error: Error) {
    this.props.onError(error);
  }
  override render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** The text of the error that rendering `view` throws. */
export async function misuse(view: ReactNode) {
  const errors: Error[] = [];
  const { unmount } = render(<Boundary onError={(error) => errors.push(error)}>{view}</Boundary>);
  await settle();
  unmount();
  takeErrors();
  expect(errors[0]?.message ?? "nothing was thrown").toMatch(/^Facetry:/);
  return errors[0]!.message;
}
