import type { Field, KitProps, Row } from "../page/data.ts";
import { Page as FacetryPage } from "./facetry.tsx";

export const inputId = (field: Field, _index: number, row: Row) => `form:rows:${row.key}:${field}`;

export function Page(props: KitProps) {
  return <FacetryPage {...props} byKey />;
}
