// Rendering a view until all of its forms have been seen.
//
// Most views take one `renderToString`. One that suspends or throws there is streamed, which waits for it and reports
// its errors. A boundary beside the forms is waited for too, since it may hold a form or a command with a `form`
// attribute. If it fails, it is left out, unless it has shown one of those.
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { clientIdOf } from "../core/tree/node.ts";
import type { FormNode, Store, ViewNode } from "../core/types.ts";
import { disablesControl, scanFieldsets, type Fieldsets } from "./fieldsets.ts";
import type { Loads } from "./loads.ts";
import type { Marks } from "./marks.ts";
import { resetContextsSoon, streamToString } from "./stream.ts";
import type { TimeLimit } from "./time-limit.ts";
import { isFormPart, type Tracer } from "./trace.ts";

/** One try at rendering the view, and what its components report meanwhile. */
export interface Attempt {
  readonly element: ReactNode;
  /** Each node that was reported, and whether it is `rendered`. */
  readonly added: ReadonlyMap<ViewNode, boolean>;
  readonly keys: ReadonlyMap<Store, string>;
  readonly marks: Marks;
  readonly tracer: Tracer | undefined;
}

/** An attempt that has given HTML. */
export interface Finished extends Attempt {
  /** In document order, if the attempt was traced or has no gaps. */
  readonly nodes: readonly ViewNode[];
  /** A Suspense boundary lacks its content. */
  readonly hasGaps: boolean;
  readonly inDisabledFieldsets: ReadonlyMap<ViewNode, boolean | undefined>;
}

export interface ViewSource {
  begin(mode: "plain" | "traced", onWork?: () => void): Attempt;
  /** Whether this may be the form that was posted. */
  isWanted(form: FormNode, attempt: Attempt): boolean;
  readonly limit: TimeLimit;
  readonly loads: Loads;
}

/** Each view parameter that another one reveals takes a round. Loads that end at once would never use up the time. */
const MAX_ROUNDS = 100;

/** What React writes for a boundary that has failed, and for one whose content it has moved. */
const FAILED_BOUNDARY = "<!--$!-->";
const MOVED_BOUNDARY = '<!--$?--><template id="B:';

/** Whether a fieldset disables each input, command and repeat. `undefined` for one that left no sign in the HTML. */
function locate(
  { added }: Attempt,
  fieldsets: Fieldsets,
  markers: ReadonlyMap<ViewNode, string>,
): Finished["inDisabledFieldsets"] {
  const found = new Map<ViewNode, boolean | undefined>();
  for (const [node, rendered] of added) {
    const isControl = node.kind === "input" || node.kind === "command";
    if (!rendered || (!isControl && node.kind !== "repeat")) continue;
    const byAttribute = isControl ? disablesControl(fieldsets, clientIdOf(node)) : undefined;
    found.set(node, byAttribute ?? fieldsets.ids.get(markers.get(node) ?? ""));
  }
  return found;
}

function finish(attempt: Attempt, html: string): Finished {
  const fieldsets = scanFieldsets(html);
  const markers = (attempt.tracer ?? fieldsets) ? attempt.marks.find(html) : new Map<ViewNode, string>();
  return {
    ...attempt,
    nodes: [...(attempt.tracer ? markers : attempt.added).keys()],
    hasGaps: html.includes(FAILED_BOUNDARY),
    inDisabledFieldsets: fieldsets ? locate(attempt, fieldsets, markers) : new Map(),
  };
}

/** Renders without waiting. React throws if a part suspends outside all boundaries, as it does for an error. */
function renderNow(attempt: Attempt, errors: unknown[]): Finished | undefined {
  try {
    return finish(attempt, renderToString(attempt.element));
  } catch (error) {
    errors.push(error);
    return undefined;
  }
}

/** The view, if nothing in it suspends or throws. */
function renderIfLoaded(source: ViewSource, attempt: Attempt): Finished | undefined {
  // The streamed render that follows reports any error.
  const plain = renderNow(attempt, []);
  if (!plain || plain.hasGaps) return undefined;
  // A widget with neither an `id` nor a `name` may be in a disabled fieldset, which only a traced render shows.
  if (![...plain.inDisabledFieldsets.values()].includes(undefined)) return plain;
  const traced = renderNow(source.begin("traced"), []);
  return traced?.hasGaps ? undefined : traced;
}

/** `undefined` if the time runs out. Rejects as soon as an error costs a part of a form, and notes any other error. */
async function renderStreamed(attempt: Attempt, limit: TimeLimit, errors: unknown[]): Promise<Finished | undefined> {
  const controller = new AbortController();
  const { signal } = controller;
  const stream = (): Promise<string> =>
    new Promise((resolve, reject) => {
      const onError = (error: unknown): void => {
        if (attempt.tracer?.hasLostFormPart()) reject(error);
        else if (!signal.aborted) errors.push(error);
      };
      streamToString(attempt.element, { signal, onError }).then(resolve, reject);
    });
  try {
    const streamed = await limit.within(async () => ({ html: await stream() }));
    if (!streamed?.html.includes(MOVED_BOUNDARY)) return streamed && finish(attempt, streamed.html);
    throw new Error(
      "Facetry: React has moved a Suspense boundary in its HTML, so processPost cannot tell which inputs are disabled. Load what the view needs before calling processPost.",
    );
  } finally {
    controller.abort();
    await resetContextsSoon();
  }
}

function formPartsOf({ added }: Attempt, nodes: Iterable<ViewNode> = added.keys()): ViewNode[] {
  return [...nodes].filter((node) => added.get(node) && isFormPart(node));
}

/** Whether the gaps of a traced render are beside the forms: it has every part of a form that any attempt has met. */
function hasAllForms(source: ViewSource, result: Finished, earlier: readonly Attempt[]): boolean {
  if (!result.hasGaps) return true;
  const parts = formPartsOf(result, result.nodes);
  const ids = new Set(parts.map(clientIdOf));
  return (
    parts.some((part) => part.kind === "form" && source.isWanted(part, result)) &&
    [...earlier, result].every((attempt) => formPartsOf(attempt).every((part) => ids.has(clientIdOf(part))))
  );
}

async function renderWhenLoaded(source: ViewSource, first: Attempt): Promise<Finished> {
  const errors: unknown[] = [];
  const attempt = source.begin("traced", () => void resetContextsSoon());
  const streamed = await renderStreamed(attempt, source.limit, errors);
  // Prefer a render in one go. A table reads its columns as it renders, and would lack the footer of one that came late.
  // If the time has run out, this render also shows whether only a boundary beside the forms was still loading.
  const again = renderNow(source.begin("traced"), streamed ? [] : errors);
  const result = [again, streamed].find((each) => each && hasAllForms(source, each, [first, attempt]));
  if (result) return result;
  if (!streamed) throw source.limit.error("a Suspense boundary or a part of the view that suspends", errors[0]);
  if (errors.length) throw errors[0];
  throw new Error(
    "Facetry: a Suspense boundary that may hold a part of the form renders only in the browser, so the post was not processed. Render the form on the server too.",
  );
}

export async function renderWholeView(source: ViewSource): Promise<Finished> {
  const { loads, limit } = source;
  try {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const first = source.begin("plain");
      const loaded = renderIfLoaded(source, first);
      // View parameters go first, because what suspends may only be shown while one of them is pending.
      if (await loads.settle(limit)) continue;
      const result = loaded ?? (await renderWhenLoaded(source, first));
      if (!(await loads.settle(limit))) return result;
    }
    throw new Error(
      "Facetry: the view asks for other view parameters in each render, so processPost cannot wait for them. Keep its URL the same for the whole post.",
    );
  } finally {
    loads.abort();
  }
}
