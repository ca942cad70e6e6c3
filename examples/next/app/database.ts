// One order in memory, in place of a database.
import "server-only";
import type { Order } from "./order";

const IN_STOCK = 10;

let lastId = 2;
let stored: Order = {
  customer: "Ada",
  lines: [
    { id: 1, product: "Tea", quantity: 1 },
    { id: 2, product: "Milk", quantity: 2 },
  ],
};

export function readOrder(): Order {
  return stored;
}

export function writeOrder(order: Order): void {
  stored = { ...order, lines: order.lines.map((line) => ({ ...line, id: line.id ?? ++lastId })) };
}

/** A check that only the server can make. */
export function checkStock({ lines }: Order): { errors: Record<string, string> } | undefined {
  const index = lines.findIndex(({ quantity }) => quantity > IN_STOCK);
  return index < 0 ? undefined : { errors: { [`lines.${index}.quantity`]: `Only ${IN_STOCK} are in stock` } };
}
