// Stands in for a database: one product, in memory.
import { categories, type Product } from "./ProductForm.tsx";

const sample: Product = {
  name: "Breakfast bowl",
  details: [
    { id: 101, text: "SEA GREEN", category: categories[0]! },
    { id: 102, text: "STONEWARE", category: categories[1]! },
  ],
};

let product = sample;
let lastId = 102;

export const readProduct = (): Product => product;

export function writeProduct({ name, details }: Product): void {
  product = { name, details: details.map((detail) => ({ ...detail, id: detail.id ?? ++lastId })) };
}

export function resetProduct(): void {
  product = sample;
  lastId = 102;
}

/** A check that only the server can make. */
export function checkName({ name }: Product) {
  return name === "Teapot" ? { errors: { name: "Another product has this name" } } : undefined;
}
