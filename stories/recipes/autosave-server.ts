import { z } from "zod";

export const Line = z.object({
  id: z.int().optional(),
  dish: z.enum(["Soup", "Sandwiches", "Salad", "Cake"]),
  portions: z.int().min(1),
});
export const Order = z.object({ event: z.string().min(1), password: z.string(), lines: z.array(Line) });
export type Line = z.output<typeof Line>;
export type Order = z.output<typeof Order>;

export type Connection = "online" | "stalled" | "offline";

const sample: Order = {
  event: "Team lunch",
  password: "",
  lines: [
    { id: 1, dish: "Sandwiches", portions: 12 },
    { id: 2, dish: "Salad", portions: 8 },
  ],
};

// The fake's database is in sessionStorage too, so that it outlasts a reload.
const databaseKey = "catering server";

/** A stand-in for a server that holds one order. */
export function createServer(onSaved: (order: Order) => void) {
  let connection: Connection = "online";
  let resume = () => {};

  return {
    connect(next: Connection): void {
      connection = next;
      if (next !== "stalled") resume();
    },

    load(): Order {
      try {
        return Order.parse(JSON.parse(sessionStorage.getItem(databaseKey) ?? ""));
      } catch {
        return sample;
      }
    },

    async save(order: Order): Promise<Order> {
      await new Promise((resolve) => setTimeout(resolve, 200));
      if (connection === "stalled") await new Promise<void>((resolve) => (resume = resolve));
      if (connection === "offline") throw new Error("The server cannot be reached");

      let lastId = Math.max(0, ...[...this.load().lines, ...order.lines].map((line) => line.id ?? 0));
      const saved = { ...order, lines: order.lines.map((line) => ({ ...line, id: line.id ?? ++lastId })) };
      // Like a real server, this one never hands out a stored password.
      sessionStorage.setItem(databaseKey, JSON.stringify({ ...saved, password: "" }));
      onSaved(saved);
      return saved;
    },
  };
}

export type Server = ReturnType<typeof createServer>;
