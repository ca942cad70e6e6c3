import {
  AddRow,
  Column,
  Command,
  DataTable,
  Facet,
  Field,
  Form,
  Message,
  RemoveRow,
  Repeat,
  useClientId,
  useRow,
} from "facetry";
import { useEffect, useId, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";
import "./row-dialog.css";

const Room = z.object({
  name: z.string().min(1),
  nights: z.int().min(1),
  guests: z.array(z.object({ name: z.string().min(1) })).min(1, "A room needs a guest"),
});
type Room = z.output<typeof Room>;

const Booking = z.object({ contact: z.string().min(1), rooms: z.array(Room) });

function Guests() {
  return (
    <fieldset className="stack">
      <legend>Guests</legend>
      <Repeat name="guests">
        {({ index }) => (
          <div className="row">
            <Field name="name" aria-label={`Guest ${index + 1}`} className="field" />
            <RemoveRow id="remove" className="quiet" aria-label={`Remove guest ${index + 1}`}>
              Remove
            </RemoveRow>
          </div>
        )}
      </Repeat>
      <Message for="guests" />
      <AddRow id="add" for="guests" value={{ name: "" }}>
        Add a guest
      </AddRow>
    </fieldset>
  );
}

/** Edits the enclosing row in a form of its own, so the outer form sees nothing until OK. */
function RoomDialog({ onClose }: { onClose: () => void }) {
  const row = useRow<Room>();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);

  // The browser returns the focus to the Edit button when the dialog closes, but not if it is only unmounted.
  const close = (): void => dialog.current?.close();

  function apply(room: Room): void {
    row.update(room);
    close();
  }

  // HTML does not allow a <form> inside another, so the dialog goes into a portal.
  // That takes it out of the story's element, so it needs the class "story" for the styles of its controls.
  return createPortal(
    <dialog ref={dialog} className="story row-dialog" aria-labelledby={titleId} onClose={onClose}>
      <Form id="dialog" schema={Room} defaultValues={row.item} unrendered="validate" onSubmit={apply} className="stack">
        <h2 id={titleId}>Edit {row.item.name}</h2>
        <div className="row">
          <Field name="name" label="Room" className="field" />
          <Field name="nights" label="Nights" inputMode="numeric" className="field" />
        </div>
        <Guests />
        <footer className="toolbar">
          <Command id="cancel" immediate onClick={close}>
            Cancel
          </Command>
          <Command id="ok" className="primary">
            OK
          </Command>
        </footer>
      </Form>
    </dialog>,
    document.body,
  );
}

function EditRoom({ name }: { name: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        id={useClientId("edit")}
        type="button"
        aria-label={`Edit ${name}`}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        Edit
      </button>
      {/* Unmounting the dialog's form discards its edits, and the next one starts from the row's values. */}
      {isOpen && <RoomDialog onClose={() => setOpen(false)} />}
    </>
  );
}

const booking: z.output<typeof Booking> = {
  contact: "Ada Okafor",
  rooms: [
    { name: "Garden room", nights: 3, guests: [{ name: "Ada" }, { name: "Ben" }] },
    { name: "Attic", nights: 2, guests: [{ name: "Chloe" }] },
  ],
};

type Args = { onSave(values: unknown): void };

export default {
  title: "Recipes/Row dialog",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `The dialog is a second form that starts from the row's values. OK validates it and updates the row.
          Cancel and Escape discard it.

          **Try it:** edit a room, type \`two\` as its nights, add a guest, and press Escape. Then open it again.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Rooms: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="booking" schema={Booking} defaultValues={booking} onSubmit={onSave} className="stack">
      <Field name="contact" label="Contact" className="field" />
      <DataTable name="rooms" aria-label="Rooms">
        <Column<Room> rowHeader>
          <Facet name="header">Room</Facet>
          {({ item }) => item.name}
        </Column>
        <Column<Room>>
          <Facet name="header">Nights</Facet>
          {({ item }) => item.nights}
        </Column>
        <Column<Room>>
          <Facet name="header">Guests</Facet>
          {({ item }) => item.guests.map((guest) => guest.name).join(", ")}
        </Column>
        <Column<Room> style={{ textAlign: "end" }}>
          <Facet name="header">Actions</Facet>
          {({ item }) => <EditRoom name={item.name} />}
        </Column>
      </DataTable>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};
