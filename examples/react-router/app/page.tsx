import { processPost } from "facetry/server";
import { createMemoryRouter, data, RouterProvider } from "react-router";
import type { Route } from "./+types/page";
import { checkStock, readOrder, writeOrder } from "./database.server";
import type { Order } from "./order";
import { OrderForm } from "./OrderForm";

export function loader() {
  return readOrder();
}

export async function action({ request }: Route.ActionArgs) {
  // The form's hooks need a router. This one is at the request's address, and has the data that the loader gives now.
  const { pathname, search } = new URL(request.url);
  const router = createMemoryRouter([{ id: "page", path: "/", Component: OrderForm }], {
    initialEntries: [pathname + search],
    hydrationData: { loaderData: { page: readOrder() } },
  });

  const view = <RouterProvider router={router} />;
  const result = await processPost<Order>(view, request, { action: checkStock, limits: { rows: 100 } });
  if (result.status === "refused") throw data(result.reason, 400);
  // With a status of 422 the loader would not run again, and the page would not show what other users have changed.
  if (result.status !== "valid") return result.state;
  writeOrder(result.values);
  return null;
}

export default function Page({ loaderData: order }: Route.ComponentProps) {
  return (
    <main>
      <h1>Order for {order.customer}</h1>
      <OrderForm />
      <h2>In the database</h2>
      <ul id="stored">
        {order.lines.map(({ id, product, quantity }) => (
          <li key={id}>{`Line ${id}: ${quantity} × ${product}`}</li>
        ))}
        {order.note && <li>Note: {order.note}</li>}
      </ul>
    </main>
  );
}
