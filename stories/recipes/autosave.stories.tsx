import { AddRow, captureState, Command, Field, Form, type FormState, Messages, RemoveRow, Repeat } from "facetry";
import { Select, useCompositeForm, useFind } from "facetry";
import { useCallback, useEffect, useState } from "react";
import { useFormContext, useFormState } from "react-hook-form";
import type { Meta, StoryObj } from "../support/csf.ts";
import { type Connection, createServer, type Line, Order, type Server } from "./autosave-server.ts";
import "./autosave.css";

type Args = { pause: number; onSave(order: Order): void; onError(error: unknown): void };

// A draft does not say which record it is for, so the key does.
const draftKey = "draft of order 1";

function readDraft(): FormState | null {
  try {
    const draft: FormState | null = JSON.parse(sessionStorage.getItem(draftKey) ?? "null");
    // A form throws on a state in any other format.
    return draft?.version === 1 ? draft : null;
  } catch {
    return null;
  }
}

function writeDraft(draft: FormState | null): void {
  try {
    if (draft) sessionStorage.setItem(draftKey, JSON.stringify(draft));
    else sessionStorage.removeItem(draftKey);
  } catch {
    // Storage may be full or blocked. Saving and the guard work without a draft.
  }
}

/** Has the browser ask before it leaves the page, until the returned function is called. */
function warnBeforeLeaving(): () => void {
  function warn(event: BeforeUnloadEvent) {
    // Until the user has touched the page, Chrome shows no warning and logs an error instead.
    if (navigator.userActivation.hasBeenActive) event.preventDefault();
  }
  addEventListener("beforeunload", warn);
  return () => removeEventListener("beforeunload", warn);
}

/** Counts the edits of the enclosing form, so that an effect can depend on them. */
function useEditCount(): number {
  const { subscribe } = useFormContext();
  const [count, setCount] = useState(0);
  useEffect(() => {
    const onEdit = () => setCount((count) => count + 1);
    // Neither source is enough: a row edit fires no input event, and rejected text changes no value.
    const unsubscribe = subscribe({ formState: { values: true }, callback: onEdit });
    document.addEventListener("input", onEdit);
    return () => {
      unsubscribe();
      document.removeEventListener("input", onEdit);
    };
  }, [subscribe]);
  return count;
}

/** Saves the enclosing form when the user pauses. Until all is saved, it keeps a draft and warns against leaving. */
function Autosave({ save, pause }: { save(order: Order): Promise<void>; pause: number }) {
  const { handleSubmit } = useFormContext<Order>();
  const { isSubmitting, submitCount } = useFormState();
  const find = useFind();
  const editCount = useEditCount();
  const [isUnsaved, setUnsaved] = useState(false);

  // This also runs on mount, which saves a restored draft.
  useEffect(() => {
    const timer = setTimeout(() => {
      // The form's onError and <Messages> report a failed save, so the promise has nothing to add.
      if (find("@form")?.dirty) handleSubmit(save)().catch(() => {});
    }, pause);
    return () => clearTimeout(timer);
  }, [editCount, find, handleSubmit, save, pause]);

  // submitCount gets new messages into the draft: a submit can fail before isSubmitting has been rendered.
  useEffect(() => {
    const form = find("@form");
    if (!form) return;
    // Unlike formState.isDirty, a handle's `dirty` counts rejected text.
    const unsaved = form.dirty || isSubmitting;
    writeDraft(unsaved ? captureState(form) : null);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- A handle cannot be read while rendering.
    setUnsaved(unsaved);
    if (unsaved) return warnBeforeLeaving();
  }, [editCount, isSubmitting, submitCount, find]);

  return (
    <span id="status" role="status" className="autosave-status" data-unsaved={isUnsaved}>
      {isSubmitting ? "Saving…" : isUnsaved ? "Not saved" : "Saved"}
    </span>
  );
}

function OrderForm({ server, pause, onError }: { server: Server } & Omit<Args, "onSave">) {
  const [order] = useState(() => server.load());
  const [draft] = useState(readDraft);
  // An autosave that finds a fault must leave the focus where the user is typing.
  const form = useCompositeForm({ schema: Order, defaultValues: order, shouldFocusError: false });
  const { reset } = form;

  // The answer becomes what `dirty` compares with. What the user did during the save stays.
  const save = useCallback(
    async (edited: Order) => reset(await server.save(edited), { keepDirtyValues: true, keepErrors: true }),
    [reset, server],
  );

  return (
    <Form
      id="order"
      form={form}
      state={draft}
      unrendered="validate"
      onSubmit={save}
      onError={onError}
      className="stack"
    >
      <header className="autosave-header">
        <h2>Catering order</h2>
        <Autosave save={save} pause={pause} />
      </header>
      <div className="columns">
        <Field name="event" />
        <Field name="password" label="Door code" type="password" autoComplete="off" hint="Never kept in the draft" />
      </div>
      <Repeat name="lines" rowKey={(line: Line) => line.id ?? ""}>
        {({ index }) => (
          <div role="group" aria-label={`Line ${index + 1}`} className="row">
            <Field name="dish" as={Select} />
            <Field name="portions" inputMode="numeric" />
            <RemoveRow id="remove" className="quiet">
              Remove
            </RemoveRow>
          </div>
        )}
      </Repeat>
      <Messages globalOnly />
      <div className="toolbar">
        <AddRow id="add" for="lines" value={{ dish: "Soup", portions: 1 }}>
          Add a dish
        </AddRow>
        <Command id="save" className="primary">
          Save now
        </Command>
      </div>
    </Form>
  );
}

const connections: Connection[] = ["online", "stalled", "offline"];

function Page({ onSave, ...args }: Args) {
  const [server] = useState(() => createServer(onSave));
  const [connection, setConnection] = useState<Connection>("online");
  useEffect(() => server.connect(connection), [server, connection]);
  return (
    <div className="stack">
      <OrderForm server={server} {...args} />
      <div className="toolbar note autosave-server">
        <span className="hint">The server is</span>
        {connections.map((name) => (
          <button key={name} id={name} aria-pressed={name === connection} onClick={() => setConnection(name)}>
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}

export default {
  title: "Recipes/Autosave",
  args: { pause: 800 },
  argTypes: { onSave: { action: "saved" }, onError: { action: "failed" } },
  parameters: {
    docs: {
      description: {
        component: `The order saves itself \`pause\` milliseconds after the last edit. While anything is unsaved, the
          browser asks before it leaves the page, and a draft waits in \`sessionStorage\`.

          **Try it:** type \`12o\` as a number of portions, add a dish and reload the page. Or take the server offline,
          edit, and press **Save now** once it is back.`,
      },
    },
  },
} satisfies Meta<Args>;

export const WithADraft: StoryObj<Args> = { name: "With a draft", render: (args) => <Page {...args} /> };
