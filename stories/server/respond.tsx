import type { FormState } from "facetry";
import { processPost, serializeState } from "facetry/server";
import { renderToString } from "react-dom/server";
import { checkName, readProduct, resetProduct, writeProduct } from "./database.ts";
import { Page, type PageData } from "./Page.tsx";
import type { Product } from "./ProductForm.tsx";

/** The page as HTML, with what the browser needs to hydrate it. */
function html(data: PageData, state?: FormState, status = 200): Response {
  const text = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width">
    <title>Facetry on a server</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/stories/server/page.css">
    <script type="module" src="/stories/server/client.tsx"></script>
  </head>
  <body>
    <div id="app">${renderToString(<Page data={data} state={state} />)}</div>
    <script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
    <script type="application/json" id="state">${serializeState(state)}</script>
  </body>
</html>`;
  return new Response(text, { status, headers: { "content-type": "text/html; charset=utf-8" } });
}

const redirect = (location: string): Response => new Response(null, { status: 303, headers: { location } });

async function editProduct(request: Request): Promise<Response> {
  const data: PageData = { page: "product", product: readProduct() };
  if (request.method !== "POST") return html(data);

  // The view gets the current data. If someone else has changed the rows, the edits follow their keys.
  const result = await processPost<Product>(<Page data={data} />, request, { action: checkName });
  switch (result.status) {
    case "valid":
      writeProduct(result.values);
      return redirect("/");
    case "invalid":
      return html(data, result.state, 422);
    case "edited":
      return html(data, result.state);
    case "refused":
      return new Response(result.reason, { status: 400 });
  }
}

async function book(request: Request): Promise<Response> {
  const data: PageData = { page: "booking" };
  if (request.method !== "POST") return html(data);

  const result = await processPost(<Page data={data} />, request);
  if (result.status === "refused") return new Response(result.reason, { status: 400 });
  if (result.status === "valid") return html({ ...data, received: result.values }, result.state);
  return html(data, result.state, result.status === "invalid" ? 422 : 200);
}

export async function respond(request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  if (pathname === "/") return editProduct(request);
  if (pathname === "/booking") return book(request);
  if (pathname !== "/reset" || request.method !== "POST") return new Response("Not found", { status: 404 });
  resetProduct();
  return redirect("/");
}
