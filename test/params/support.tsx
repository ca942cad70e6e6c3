import { ConversionError } from "facetry";
import { deferred } from "../support/page.ts";

export type Order = { id: string };

/** A converter whose loads the test ends. */
export function slowOrders() {
  const loads: { text: string; signal: AbortSignal; finish(): void; fail(error?: unknown): void }[] = [];
  const converter = {
    parse(text: string, { signal }: { signal?: AbortSignal }) {
      const { promise, resolve, reject } = deferred<Order>();
      const fail = (error: unknown = new ConversionError(`No order ${text}`)) => reject(error);
      loads.push({ text, signal: signal!, finish: () => resolve({ id: text }), fail });
      return promise;
    },
    format: (order: Order) => order.id,
  };
  return { converter, loads, asked: () => loads.map(({ text }) => text) };
}
