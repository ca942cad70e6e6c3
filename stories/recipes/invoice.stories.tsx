import {
  DndContext,
  DragOverlay,
  KeyboardSensor,
  PointerSensor,
  useDndContext,
  useDroppable,
  useSensor,
  useSensors,
  type Active,
  type Announcements,
  type DragEndEvent,
  type Over,
} from "@dnd-kit/core";
import {
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from "@dnd-kit/sortable";
import { CSS } from "@dnd-kit/utilities";
import {
  AddRow,
  Command,
  defineComposite,
  Field,
  Form,
  numberConverter,
  RemoveRow,
  Repeat,
  Select,
  useClientId,
  useFind,
  useRow,
  useRowKeys,
  useValue,
} from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";
import "./invoice.css";

const Line = z.object({ product: z.string().min(1), quantity: z.int().min(1), price: z.number().min(0) });
const Lists = z.object({ lines: z.array(Line), extras: z.array(Line) });
const Project = z.object({ deposit: Lists, final: Lists });

// Partial, because a number is undefined while its input is blank.
type DraftLine = Partial<z.output<typeof Line>>;
type ListName = keyof z.output<typeof Lists>;

const titles: Record<ListName, string> = { lines: "Billed lines", extras: "Optional extras" };
const prices: Record<string, number> = { Design: 1200, Hosting: 19.5, Support: 80, Training: 450 };
const priceConverter = numberConverter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const dollars = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });

const totalOf = ({ quantity = 0, price = 0 }: DraftLine): number => quantity * price;
const sumOf = (lines: DraftLine[]): number => lines.reduce((sum, line) => sum + totalOf(line), 0);

// A component of its own, so that a keystroke re-renders the total and not the rows.
function Total<T>({ id, name, select }: { id: string; name: string; select: (value: T) => number }) {
  return <output id={useClientId(id)}>{dollars.format(useValue(name, select))}</output>;
}

/** What each row and each list's end tells dnd-kit about itself. */
type Place = { list: ListName; index: number; label: string };

const placeOf = ({ data }: Active | Over): Place => data.current as Place;

function LineRow({ list }: { list: ListName }) {
  const { key, index } = useRow();
  const label = useValue("product", (product: string) => product || "New line");
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging, isOver, active } =
    useSortable({ id: key, data: { list, index, label } satisfies Place });
  return (
    <li
      ref={setNodeRef}
      className="invoice-line"
      style={{ transform: CSS.Translate.toString(transform), transition }}
      data-dragging={isDragging}
      data-target={isOver && active !== null && placeOf(active).list !== list}
    >
      {/* Only this button starts a drag. On the whole row, the listeners would take Space and Enter from the inputs. */}
      <button
        id={useClientId("drag")}
        ref={setActivatorNodeRef}
        type="button"
        className="quiet invoice-grip"
        aria-label={`Move ${label}`}
        {...attributes}
        {...listeners}
      />
      <Field
        name="product"
        aria-label="Product"
        as={Select}
        options={Object.keys(prices)}
        onEdit={(product, { find }) => find("price")?.set(prices[product])}
      />
      <Field name="quantity" aria-label="Quantity" inputMode="numeric" />
      <Field name="price" aria-label="Price" inputMode="decimal" converter={priceConverter} reformat />
      <Total id="total" name="." select={totalOf} />
      <RemoveRow id="remove" className="quiet" aria-label="Remove">
        ×
      </RemoveRow>
    </li>
  );
}

function LineList({ list }: { list: ListName }) {
  const keys = useRowKeys(list);
  const { active } = useDndContext();
  // The footer takes a row from the other list. Without it, an empty list would have nothing to drop on.
  const { setNodeRef, isOver } = useDroppable({
    id: list,
    data: { list, index: keys.length, label: titles[list] } satisfies Place,
    disabled: active !== null && keys.includes(active.id),
  });
  return (
    <fieldset>
      <legend>{titles[list]}</legend>
      {keys.length > 0 && (
        <div className="hint invoice-heads" aria-hidden>
          <span>Product</span> <span>Qty</span> <span>Price</span> <span>Total</span>
        </div>
      )}
      <SortableContext items={keys} strategy={verticalListSortingStrategy}>
        <ol>
          <Repeat<DraftLine>
            name={list}
            rowLabel={(row) => row.item.product}
            empty={<li className="hint">Nothing yet. Add a line, or drag one here.</li>}
          >
            {() => <LineRow list={list} />}
          </Repeat>
        </ol>
      </SortableContext>
      <footer ref={setNodeRef} data-target={isOver}>
        <AddRow id={`${list}-add`} for={list} value={{ product: "", quantity: 1 }}>
          Add a line
        </AddRow>
        <label>
          {list === "lines" ? "Total due" : "Not billed"} <Total id={`${list}-total`} name={list} select={sumOf} />
        </label>
      </footer>
    </fieldset>
  );
}

// The row itself cannot follow the pointer out of its list. A copy of it would repeat the inputs' IDs, so show a label.
function DragLabel() {
  const { active } = useDndContext();
  return (
    <DragOverlay dropAnimation={null}>{active && <p className="invoice-ghost">{placeOf(active).label}</p>}</DragOverlay>
  );
}

function describe(over: Over | null): string {
  return over ? `${titles[placeOf(over).list]}, position ${placeOf(over).index + 1}` : "Outside the lists";
}

// By default dnd-kit reads out the row keys, which mean nothing to a user.
const announcements: Announcements = {
  onDragStart: ({ active }) => `Picked up ${placeOf(active).label}`,
  onDragOver: ({ over }) => describe(over),
  // The kit goes on to say where the row has moved.
  onDragEnd: ({ over }) => (over ? "Dropped" : "Not moved"),
  onDragCancel: () => "Not moved",
};

const Invoice = defineComposite({
  name: "Invoice",
  render: function Invoice({ title }: { title: string }, cc) {
    const find = useFind();
    const sensors = useSensors(
      useSensor(PointerSensor),
      useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
    );

    // The lists change only on the drop, so a cancelled drag has nothing to undo.
    function drop({ active, over }: DragEndEvent): void {
      if (!over) return;
      const [from, to] = [placeOf(active), placeOf(over)];
      const [source, target] = [find(from.list)?.rows, find(to.list)?.rows];
      if (from.list === to.list) source?.move(from.index, to.index);
      else if (target) source?.transfer(from.index, target, to.index);
    }

    return (
      <section className="card invoice" aria-label={title}>
        <h2>{title}</h2>
        <DndContext id={`${cc.clientId}--help`} sensors={sensors} accessibility={{ announcements }} onDragEnd={drop}>
          <LineList list="lines" />
          <LineList list="extras" />
          <DragLabel />
        </DndContext>
      </section>
    );
  },
});

const project: z.output<typeof Project> = {
  deposit: {
    lines: [
      { product: "Design", quantity: 1, price: 1200 },
      { product: "Hosting", quantity: 12, price: 19.5 },
      { product: "Support", quantity: 2, price: 80 },
    ],
    extras: [{ product: "Training", quantity: 1, price: 450 }],
  },
  final: {
    lines: [
      { product: "Design", quantity: 2, price: 1200 },
      { product: "Support", quantity: 5, price: 80 },
    ],
    extras: [],
  },
};

type Args = { onSave(values: unknown): void };

export default {
  title: "Recipes/Invoice",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `One composite, placed twice in one form. All its names are relative, so each invoice has its own
          totals and its own rows to drag. Choosing a product fills in its price.

          **Try it:** type \`12o\` as a quantity, save, and drag that row to the other list: the text and its message go
          with it. With the keyboard, press Space on a row's grip, then the arrow keys, then Space again.`,
      },
    },
  },
} satisfies Meta<Args>;

export const TwoInvoices: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="project" schema={Project} defaultValues={project} onSubmit={onSave} className="stack">
      <Invoice name="deposit" title="Deposit invoice" />
      <Invoice name="final" title="Final invoice" />
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};
