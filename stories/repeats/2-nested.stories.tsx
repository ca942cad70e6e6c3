import { AddRow, Command, Form, Input, Label, Message, MoveRow, RemoveRow, Repeat } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Course = z.object({ title: z.string().min(1), dishes: z.array(z.string().min(1)).min(1, "Add a dish") });
const Menu = z.object({ courses: z.array(Course).min(1, "Add a course") });

const courses = [
  { title: "Starters", dishes: ["Leek soup", "Beetroot salad"] },
  { title: "Mains", dishes: ["Mushroom pie"] },
];

function Dishes() {
  return (
    <>
      <Repeat name="dishes">
        {(row) => (
          <div className="field">
            <div className="row">
              <Input id="dish" name="." label="Dish" aria-label={`Dish ${row.index + 1}`} />
              <RemoveRow id="remove" className="quiet" aria-label={`Remove dish ${row.index + 1}`}>
                ×
              </RemoveRow>
            </div>
            <Message for="dish" />
          </div>
        )}
      </Repeat>
      <Message for="dishes" />
    </>
  );
}

type Args = { onSave(values: unknown): void };

export default {
  title: "Repeats/Lists in lists",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `Names are relative to the row, so the inner repeat is written like the outer one. Its items are plain
          strings, bound with \`name="."\`. The row commands validate nothing, and each decides where the focus goes.

          **Try it:** add a dish, leave it blank and save. Then move its course.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Courses: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="menu" schema={Menu} defaultValues={{ courses }} onSubmit={onSave} className="stack">
      <Repeat name="courses" empty={<p className="note">The menu is empty.</p>}>
        {(row) => (
          <div className="card">
            <div className="field">
              <Label for="title">Course {row.index + 1}</Label>
              <Input name="title" label="A title" />
              <Message for="title" />
            </div>
            <Dishes />
            <div className="toolbar">
              <AddRow id="add" for="dishes" value="">
                Add a dish
              </AddRow>
              <MoveRow id="up" by={-1} className="quiet">
                Move up
              </MoveRow>
              <MoveRow id="down" by={1} className="quiet">
                Move down
              </MoveRow>
              <RemoveRow id="remove" className="quiet">
                Remove course
              </RemoveRow>
            </div>
          </div>
        )}
      </Repeat>
      <Message for="courses" />
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
        <AddRow id="add" for="courses" value={{ title: "", dishes: [""] }}>
          Add a course
        </AddRow>
      </div>
    </Form>
  ),
};
