// An order page as apps write it: it refetches, autosaves, suspends, and has a dialog with a Cancel button.
import * as kit from "facetry";
import { Fragment, StrictMode, Suspense, useEffect, useState } from "react";
import * as z from "zod";
import { isValid, Money, serialOf } from "./ledger.ts";

const { Command, Form, Input, Messages, Region, Repeat } = kit;

const text = z.string().refine(isValid, "refused");
const id = z.int().optional();
const schema = z.object({
  note: text,
  remark: text,
  price: z.instanceof(Money).refine(isValid, "refused"),
  lines: z.array(
    z.object({ id, sku: text, qty: z.int().multipleOf(10, "refused"), parts: z.array(z.object({ id, text })) }),
  ),
});
const money = {
  format: ({ cents }) => String(cents),
  parse(digits) {
    if (!/^\d+$/.test(digits)) throw new kit.ConversionError("unreadable");
    return new Money(Number(digits));
  },
};
const byId = (item) => item.id;
const never = new Promise(() => {});
const Stall = () => {
  throw never;
};

/** Shows which record the user sees in a row: the one with its id, else the one that it was added as. */
function Record({ app }) {
  const { item } = kit.useRow();
  // A row that a failed save brings back is mounted anew, with a copy of its item. Its text then has to tell.
  const restored = () => app.hasFailed && app.ledger.origins.get(serialOf(item.sku ?? item.text))?.record;
  const [added] = useState(() => app.added.get(item) ?? restored());
  return <i id={kit.useClientId("record")} data-record={app.ledger.recordById.get(item.id) ?? added} />;
}

function LineRow({ app }) {
  const [isOpen, setOpen] = useState(true);
  return (
    <>
      <Record app={app} />
      <Input name="sku" />
      <b id={kit.useClientId("toggle")} onClick={() => setOpen(!isOpen)} />
      {isOpen && <Input name="qty" />}
      <Repeat name="parts" rowKey={byId}>
        {() => (
          <>
            <Record app={app} />
            <Input name="text" />
          </>
        )}
      </Repeat>
    </>
  );
}

function Connect({ app, ...controls }) {
  const find = kit.useFind();
  useEffect(() => void Object.assign(app, { find, ...controls }));
  return null;
}

function Page({ app, mode }) {
  const [values, setValues] = useState(app.ledger.fetch);
  const [isLoading, setLoading] = useState(false);
  const [hasDialog, setDialog] = useState(false);
  const [row] = useState(() => () => <LineRow app={app} />);
  const form = kit.useCompositeForm({ schema, values, mode, resetOptions: { keepDirtyValues: true } });
  const cancel = async () => {
    setDialog(false);
    await new Promise(setImmediate);
  };
  return (
    <Form id="f" form={form} onSubmit={app.save} onError={app.onError}>
      <Messages id="summary" />
      <Input name="note" />
      <Input name="price" converter={money} />
      <Suspense>
        <Repeat name="lines" rowKey={byId}>
          {row}
        </Repeat>
        {isLoading && <Stall />}
      </Suspense>
      {hasDialog && (
        <Region id="dialog">
          <Input name="remark" />
          <Command id="cancel" immediate render="dialog" resetValues action={cancel} />
          <Command id="close" immediate render="dialog" resetValues onClick={() => {}} />
        </Region>
      )}
      <Command id="save" />
      <Connect app={app} {...{ form, setValues, setLoading, setDialog, isLoading, hasDialog }} />
    </Form>
  );
}

export function pageOf(app, { mode, strictMode }) {
  const Mode = strictMode ? StrictMode : Fragment;
  return (
    <Mode>
      <Page app={app} mode={mode} />
    </Mode>
  );
}
