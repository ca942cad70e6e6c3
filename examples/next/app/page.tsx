import { connection } from "next/server";
import { readOrder } from "./database";
import { OrderForm } from "./OrderForm";

export default async function Page() {
  // The order changes, so the page must not be rendered at build time.
  await connection();
  const order = readOrder();
  return (
    <main>
      <h1>Order for {order.customer}</h1>
      <OrderForm order={order} />
      <h2>In the database</h2>
      <ul id="stored">
        {order.lines.map(({ id, product, quantity }) => (
          <li key={id}>{`Line ${id}: ${quantity} × ${product}`}</li>
        ))}
      </ul>
    </main>
  );
}
