import { z } from "zod";

export const Line = z.object({ id: z.int().optional(), item: z.string().min(1), quantity: z.int().min(1) });
export const Order = z.object({ title: z.string().min(1), lines: z.array(Line) });
export type Line = z.output<typeof Line>;
export type Order = z.output<typeof Order>;

export const sample: Order = {
  title: "Office supplies",
  lines: [
    { id: 1, item: "Pencils", quantity: 20 },
    { id: 2, item: "Notebooks", quantity: 5 },
  ],
};

const latency = () => new Promise((resolve) => setTimeout(resolve, 200));

/** A stand-in for a server that holds one order, which a colleague edits too. */
export function createServer(onSave: (order: Order) => void) {
  let order = sample;
  let lastId = sample.lines.length;
  let stall = Promise.resolve();
  let resume = () => {};

  return {
    async load(): Promise<Order> {
      // Read before waiting, so that a slow answer can be out of date when it arrives.
      const answer = structuredClone(order);
      await latency();
      await stall;
      return answer;
    },

    async save(edited: Order): Promise<Order> {
      onSave(edited);
      await latency();
      order = { ...edited, lines: edited.lines.map((line) => ({ ...line, id: line.id ?? ++lastId })) };
      return structuredClone(order);
    },

    stallLoads(isStalled: boolean): void {
      resume();
      if (isStalled) stall = new Promise((resolve) => (resume = resolve));
    },

    colleague: {
      rename(): void {
        order = { ...order, title: order.title === sample.title ? "Supplies for March" : sample.title };
      },
      insertFirst(): void {
        const item = ["Staples", "Envelopes", "Folders"][(lastId - sample.lines.length) % 3]!;
        order = { ...order, lines: [{ id: ++lastId, item, quantity: 10 }, ...order.lines] };
      },
      deleteLast(): void {
        order = { ...order, lines: order.lines.slice(0, -1) };
      },
    },
  };
}

export type Server = ReturnType<typeof createServer>;
