import type { Ref } from "react";
import { z } from "zod";

export const fields = ["code", "text", "note"] as const;
export const messages = {
  code: "Use a capital letter and digits",
  text: "Enter a text",
  note: "Use at most 80 characters",
  unique: "Each code may be used once",
};

const Row = z.object({
  key: z.string(),
  code: z.string().regex(/^[A-Z]\d+$/, messages.code),
  text: z.string().min(1, messages.text),
  note: z.string().max(80, messages.note),
});

const hasUniqueCodes = (rows: { code: string }[]) => new Set(rows.map((row) => row.code)).size === rows.length;
export const schema = z.object({ rows: z.array(Row).refine(hasUniqueCodes, messages.unique) });

export type Field = (typeof fields)[number];
export type Row = z.infer<typeof Row>;
export type Values = z.infer<typeof schema>;

export interface RowEdits {
  append(row: Row): void;
  swap(a: number, b: number): void;
  remove(index: number): void;
}

/**
 * Every kit draws a form with a `.row` for each row, the list's message in `.list-message`, and a submit button.
 * The rows stand in a `div`: appended straight to a `form`, they take quadratic time in Chromium, whatever the kit.
 */
export interface KitProps {
  defaultValues: Values;
  onSubmit(values: Values): void;
  ref: Ref<RowEdits>;
}

export const makeRow = (n: number): Row => ({ key: `k${n}`, code: `C${n}`, text: `Text ${n}`, note: `Note ${n}` });
