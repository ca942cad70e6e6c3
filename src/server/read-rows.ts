// Reading the two hidden fields in which a page describes its rows.
import { addToGroup, isObject } from "../core/base/plain-data.ts";
import { keysFieldName, type PageList, type PageRepeat, type PageRows } from "../post/page-rows.ts";
import { rowsFieldName, type Origin } from "../post/protocol.ts";
import type { Fields } from "./body.ts";
import { occursOver, type Limits } from "./limits.ts";
import { overLimit, Refusal } from "./refusal.ts";

/** A `PageRows`, with its lists by path and its repeats by client ID. */
export interface Page extends Omit<PageRows, "lists" | "repeats"> {
  readonly lists: ReadonlyMap<string, PageList>;
  readonly repeats: ReadonlyMap<string, PageRepeat>;
}

export interface RowFields {
  /** The origins of the rows of edited lists, by path. `undefined` if the post was not made from a page. */
  readonly origins: ReadonlyMap<string, readonly Origin[]> | undefined;
  /** `undefined` also for a page of 0.1.0. */
  readonly page: Page | undefined;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isCount: Test = (value) => typeof value === "number" && Number.isInteger(value) && value >= 0;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const shaped =
  (tests: Record<string, Test> | readonly Test[]): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

const isOrigin: Test = (value) => isText(value) || isCount(value);
const isOrigins = listOf(shaped([isText, listOf(isOrigin)]));
const isTextPairs = listOf(shaped([isText, isText]));

const isPageList = shaped({
  path: isText,
  keys: optional(listOf(isText)),
  by: optional(listOf(isText)),
  own: optional(shaped({ by: listOf(isText), rows: listOf(shaped([isCount, isText])) })),
  unsent: optional(listOf(isCount)),
  deleted: optional(listOf(isCount)),
  foreign: optional(listOf(isCount)),
  origins: optional(listOf(isOrigin)),
  added: optional(listOf(shaped({ index: isCount, hashes: isTextPairs }))),
});

const isPageRepeat = shaped({
  id: isText,
  rows: listOf(shaped([isText, isText, optional(isCount)])),
  keys: optional(listOf(isText)),
});

const isPageRows = shaped({
  lists: listOf(isPageList),
  repeats: listOf(isPageRepeat),
  offScreen: optional(isTextPairs),
  secrets: listOf(isText),
  others: isText,
  submits: optional(isCount),
});

export function malformedRows(): Refusal {
  return new Refusal("The post's list of rows is malformed.");
}

/** The commas and brackets are counted first, because parsing millions of them would take far more memory than their bytes. */
function parse(entry: string | File, test: Test, mostMarks: number, tooMany: () => Refusal): unknown {
  if (typeof entry !== "string") throw malformedRows();
  if ([",", "[", "{"].some((mark) => occursOver(entry, mark, mostMarks))) throw tooMany();
  let parsed: unknown;
  try {
    parsed = JSON.parse(entry);
  } catch {
    throw malformedRows();
  }
  if (!test(parsed)) throw malformedRows();
  return parsed;
}

function readOrigins(entry: string | File, { rows, depth }: Limits): RowFields["origins"] {
  // Each row needs a comma, and a list inside the row needs two more commas and two brackets.
  const origins = new Map(parse(entry, isOrigins, 3 * rows + 3, () => overLimit("rows", rows)) as [string, Origin[]][]);
  for (const path of origins.keys()) if (occursOver(path, ".", depth - 1)) throw overLimit("levels in a name", depth);
  return origins;
}

function readPage(entry: string | File, { fields }: Limits): Page {
  // This field also has the rows that the post leaves alone, so the limit on rows does not apply to it.
  const page = parse(entry, isPageRows, 5 * fields + 100, () => overLimit("fields", fields)) as PageRows;
  return {
    ...page,
    lists: new Map(page.lists.map((list) => [list.path, list])),
    repeats: new Map(page.repeats.map((repeat) => [repeat.id, repeat])),
  };
}

/** The posted fields, and those of the rows that were off screen. */
export function withOffScreen(fields: Fields, page: Page | undefined): Fields {
  const added: Fields = new Map();
  for (const [name, text] of page?.offScreen ?? []) addToGroup(added, name, text);
  return added.size ? new Map([...added, ...fields]) : fields;
}

export function readRowFields(fields: Fields, formId: string, limits: Limits): RowFields {
  const [origins] = fields.get(rowsFieldName(formId)) ?? [];
  const [page] = fields.get(keysFieldName(formId)) ?? [];
  return {
    origins: origins === undefined ? undefined : readOrigins(origins, limits),
    // Without the origins, the page's indexes cannot be told from those of the data.
    page: page === undefined || origins === undefined ? undefined : readPage(page, limits),
  };
}
