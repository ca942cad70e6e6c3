import { Attach, Column, Command, DataTable, defineComposite, Facet, Form, Input, Label, Message } from "facetry";
import { type Handle, Region } from "facetry";
import { useRef, useState } from "react";
import type { Meta, StoryObj } from "../support/csf.ts";

function defineVoucher(namingContainer: boolean) {
  const Popup = defineComposite({
    name: "Popup",
    namingContainer,
    targets: { input: "code" },
    render: function Popup({ summary }: { summary: string }, cc) {
      const details = useRef<HTMLDetailsElement>(null);
      return (
        <details ref={details}>
          <summary>{summary}</summary>
          <Region onReveal={() => details.current?.toggleAttribute("open", true)}>
            <div className="field">
              {cc.children}
              <Input name="code" />
            </div>
          </Region>
        </details>
      );
    },
  });
  return defineComposite({
    name: "Voucher",
    namingContainer,
    targets: { input: "popup" },
    render: () => (
      <Popup id="popup" summary="I have a voucher">
        <Label for="code">Voucher code</Label>
      </Popup>
    ),
  });
}

const [Voucher, PlainVoucher] = [defineVoucher(true), defineVoucher(false)];

const Invoices = defineComposite({
  name: "Invoices",
  targets: { table: "list" },
  render: () => (
    <DataTable id="list" items={["2026-041", "2026-042"]} aria-label="Open invoices">
      <Column<string>>
        <Facet name="header">Invoice</Facet>
        {({ item }) => item}
      </Column>
    </DataTable>
  ),
});

type Args = { namingContainers: boolean; onSave(values: unknown): void };

export default {
  title: "Partial processing/Targets",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

export const PublishedOnward: StoryObj<Args> = {
  args: { namingContainers: true },
  parameters: {
    docs: {
      description: {
        story: `The input is in a popup composite, which is in another. Each publishes it, so the page focuses it, attaches
          a validator and shows its message without knowing its ID. As pure layouts the two add nothing to that ID.`,
      },
    },
  },
  render: function PublishedOnward({ namingContainers, onSave }) {
    const voucher = useRef<Handle>(null);
    const Wrapper = namingContainers ? Voucher : PlainVoucher;
    return (
      <Form id="basket" defaultValues={{ code: "" }} onSubmit={onSave} className="stack">
        <Wrapper id="voucher" ref={voucher}>
          <Attach required validate={(code: string) => (/^[A-Z]{6}$/.test(code) ? undefined : "Use six capitals")} />
        </Wrapper>
        <Message for="voucher" />
        <div className="toolbar">
          <Command id="redeem" className="primary">
            Redeem
          </Command>
          <button type="button" onClick={() => voucher.current?.focus()}>
            Enter a code
          </button>
        </div>
      </Form>
    );
  },
};

export const ClientIdOfATable: StoryObj<Args> = {
  name: "Client ID of a table",
  parameters: {
    docs: {
      description: {
        story:
          "A script or `aria-controls` needs the DOM id of a table inside a composite. The handle has it, prefix and all.",
      },
    },
  },
  render: function ClientIdOfATable() {
    const invoices = useRef<Handle>(null);
    const [tableId, setTableId] = useState<string>();
    return (
      <Form id="account" className="stack">
        <Invoices id="invoices" ref={invoices} />
        <div className="toolbar">
          <button type="button" onClick={() => setTableId(invoices.current?.target("table")?.clientId)}>
            Ask for its ID
          </button>
          <output className={tableId && "badge"}>{tableId}</output>
        </div>
      </Form>
    );
  },
};
