// The view that the fixtures in format-1-pages.json were made from, with release 0.1.0.
import { AddRow, Checkbox, Command, Form, Input, Message, Messages, MoveRow, RemoveRow, Repeat } from "facetry";
import { z } from "zod";

const Team = z.object({
  title: z.string(),
  people: z.array(z.object({ id: z.string(), name: z.string(), pay: z.int(), lead: z.boolean() })),
});

export const people = ["Ann", "Bob", "Cy"].map((name, at) => ({ id: `p${at}`, name, pay: 10 * (at + 1), lead: !at }));

export const teamView = (idBy, rows = people, state?) => (
  <Form id="team" method="post" schema={Team} defaultValues={{ title: "Sales", people: rows }} state={state}>
    <Messages id="summary" />
    <Input name="title" />
    <Repeat name="people" idBy={idBy} rowKey={(person) => person.id}>
      {() => (
        <div>
          <Input name="pay" /> <Message for="pay" /> <Checkbox name="lead" />
          <MoveRow id="up" by={-1} /> <RemoveRow id="remove" />
        </div>
      )}
    </Repeat>
    <AddRow id="add" for="people" value={{ id: "new", name: "New", lead: false }} />
    <Command id="save" />
  </Form>
);
