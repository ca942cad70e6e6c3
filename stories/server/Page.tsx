import type { FormState } from "facetry";
import { useSyncExternalStore } from "react";
import { BookingForm } from "./BookingForm.tsx";
import { ProductForm, type Product } from "./ProductForm.tsx";

export type PageData = { page: "product"; product: Product } | { page: "booking"; received?: unknown };

const subscribe = () => () => {};

function Mode() {
  const isHydrated = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  return (
    <span id="mode" className="badge">
      {isHydrated ? "Hydrated" : "Plain HTML"}
    </span>
  );
}

function Values({ title, values }: { title: string; values: unknown }) {
  return (
    <section className="card">
      <header>{title}</header>
      <pre id="values">{JSON.stringify(values, null, 2)}</pre>
    </section>
  );
}

/** The one view that the server renders, `processPost` rebuilds and the browser hydrates. */
export function Page({ data, state }: { data: PageData; state?: FormState }) {
  return (
    <main className="story stack">
      <h1>Facetry on a server</h1>
      <nav className="toolbar">
        <a href="/">Edit a product</a>
        <a href="/booking">Book a table</a>
        <Mode />
      </nav>
      <p className="hint">Both forms work with JavaScript turned off. Only the server knows that “Teapot” is taken.</p>
      {data.page === "product" ? (
        <>
          <ProductForm product={data.product} state={state} />
          <Values title="Stored on the server" values={data.product} />
          <form method="post" action="/reset">
            <button id="reset">Restore the sample</button>
          </form>
        </>
      ) : (
        <>
          <BookingForm state={state} />
          {data.received !== undefined && <Values title="Received by the server" values={data.received} />}
        </>
      )}
    </main>
  );
}
