import { QueryClient, QueryClientProvider, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { AddRow, Column, Command, DataTable, Facet, Form, Input, Message, Messages, RemoveRow } from "facetry";
import { Field, useCompositeForm } from "facetry";
import { useEffect, useState } from "react";
import type { Meta, StoryObj } from "../support/csf.ts";
import { createServer, type Line, Order, sample, type Server } from "./query-server.ts";

type Args = { onSave(order: Order): void };

const queryKey = ["order", 1];

function OrderPage({ server }: { server: Server }) {
  const client = useQueryClient();
  const { data, isFetching, isError } = useQuery({ queryKey, queryFn: server.load });
  const { mutateAsync } = useMutation({
    mutationFn: server.save,
    // A fetch that began before the save would bring the old values back.
    onMutate: () => client.cancelQueries({ queryKey }),
    async onSuccess(saved) {
      // So would one that began during the save.
      await client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, saved);
    },
  });

  // Check for data first: a failed refetch must not unmount a form with edits in it.
  if (!data) return <p role="status">{isError ? "The order could not be loaded" : "Loading…"}</p>;
  return <OrderForm order={data} save={mutateAsync} isFetching={isFetching} />;
}

type OrderFormProps = { order: Order; save(order: Order): Promise<Order>; isFetching: boolean };

function OrderForm({ order, save, isFetching }: OrderFormProps) {
  const form = useCompositeForm({
    schema: Order,
    values: order,
    // Without keepErrors, each refetch that brings a change would clear the messages.
    resetOptions: { keepDirtyValues: true, keepErrors: true },
  });

  // A reset during the submit tells the form that this data is the server's answer, and not a refetch.
  const submit = async (edited: Order) => form.reset(await save(edited));

  return (
    <Form id="order" form={form} unrendered="validate" onSubmit={submit} className="stack">
      <Field name="title" />
      <DataTable name="lines" rowKey={(line: Line) => line.id ?? ""} style={{ tableLayout: "fixed" }}>
        <Column<Line> rowHeader headerProps={{ style: { width: "4rem" } }}>
          <Facet name="header">No.</Facet>
          {({ item }) => <span className="badge">{item.id ?? "new"}</span>}
        </Column>
        <InputColumn name="item" title="Item" />
        <InputColumn name="quantity" title="Quantity" />
        <Column headerProps={{ style: { width: "6rem" } }}>
          <Facet name="header">Actions</Facet>
          <RemoveRow id="remove" className="quiet">
            Remove
          </RemoveRow>
        </Column>
      </DataTable>
      <Messages globalOnly />
      <div className="toolbar">
        <AddRow id="add" for="lines" value={{ item: "", quantity: 1 }}>
          Add a line
        </AddRow>
        <Command id="save" className="primary">
          Save
        </Command>
        <span id="status" role="status" className="hint">
          {isFetching && "Refetching…"}
        </span>
      </div>
    </Form>
  );
}

function InputColumn({ name, title }: { name: string; title: string }) {
  return (
    <Column>
      <Facet name="header">{title}</Facet>
      {({ index }) => <Input name={name} label={title} aria-label={`${title}, line ${index + 1}`} />}
      <Message for={name} />
    </Column>
  );
}

/** The story's controls. Each change refetches the order, as a message on a WebSocket might. */
function ServerPanel({ server }: { server: Server }) {
  const client = useQueryClient();
  const [isStalled, setStalled] = useState(false);
  useEffect(() => server.stallLoads(isStalled), [server, isStalled]);

  const refetch = () => void client.invalidateQueries({ queryKey });
  const change = (edit: () => void) => () => {
    edit();
    refetch();
  };

  return (
    // These controls leave the focus in the form, as a real colleague would.
    <div className="stack note" onMouseDown={(event) => event.preventDefault()}>
      <span className="hint">Have a colleague…</span>
      <div className="toolbar">
        <button id="rename" onClick={change(server.colleague.rename)}>
          Rename the order
        </button>
        <button id="insert" onClick={change(server.colleague.insertFirst)}>
          Insert a line
        </button>
        <button id="delete" onClick={change(server.colleague.deleteLast)}>
          Delete the last
        </button>
      </div>
      <div className="toolbar" style={{ alignItems: "center" }}>
        <button id="refetch" onClick={refetch}>
          Refetch
        </button>
        <label className="check">
          <input id="stall" type="checkbox" checked={isStalled} onChange={() => setStalled(!isStalled)} />
          Hold back the answers to refetches
        </label>
      </div>
    </div>
  );
}

function App({ onSave }: Args) {
  const [server] = useState(() => createServer(onSave));
  const [client] = useState(() => {
    const client = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } });
    // The cache starts filled, as after a router's loader.
    client.setQueryData(queryKey, sample);
    return client;
  });
  return (
    <QueryClientProvider client={client}>
      <div className="stack">
        <OrderPage server={server} />
        <ServerPanel server={server} />
      </div>
    </QueryClientProvider>
  );
}

export default {
  title: "Recipes/TanStack Query",
  argTypes: { onSave: { action: "sent" } },
  parameters: {
    docs: {
      description: {
        component: `The form's \`values\` come from \`useQuery\`, and each refetch is merged with your edits, row by row.

          **Try it:** type \`5o\` as the last line's quantity, and have the colleague insert a line. Your text and the
          focus move down with their row. Then have them delete that row. Or add a line, save, and see it get its number.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Refetching: StoryObj<Args> = { render: (args) => <App {...args} /> };
