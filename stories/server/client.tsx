import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { Page } from "./Page.tsx";

const read = (id: string) => JSON.parse(document.getElementById(id)!.textContent);

hydrateRoot(
  document.getElementById("app")!,
  <StrictMode>
    <Page data={read("data")} state={read("state")} />
  </StrictMode>,
);
