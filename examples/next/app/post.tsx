// actions.ts imports this file through the kit's loader, which bundles it with a React that can render the form.
import { processPost, type ProcessPostOptions } from "facetry/server";
import type { Order } from "./order";
import { OrderForm } from "./OrderForm";

export function processOrder(order: Order, data: FormData, options: ProcessPostOptions<Order>) {
  return processPost(<OrderForm order={order} />, data, options);
}
