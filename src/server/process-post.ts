import type { ReactNode } from "react";
import { readFields } from "./body.ts";
import { checkExtraNames, readExtra } from "./extra.ts";
import { limitsOf } from "./limits.ts";
import { Refusal } from "./refusal.ts";
import type { PostResult, ProcessPostOptions } from "./result.ts";

/**
 * Decodes a posted form by rendering its view, then converts and validates it as the browser would.
 * `view` is the element that the page renders. Its `action` and `onSubmit` callbacks are never run.
 */
export async function processPost<Values = Record<string, unknown>>(
  view: ReactNode,
  post: Request | FormData,
  options: ProcessPostOptions<Values> = {},
): Promise<PostResult<Values>> {
  const limits = limitsOf(options.limits);
  checkExtraNames(options.extra);
  let asked: Pick<PostResult, "extra"> = {};
  try {
    const fields = await readFields(post, limits);
    const extra = readExtra(fields, options.extra);
    if (options.extra) asked = { extra };
    // Loaded on first use, so that this entry can be imported where React's client parts cannot.
    const { runPost } = await import("./lifecycle.ts").catch((cause: unknown) => {
      throw new Error(
        "Facetry: processPost could not load React's server renderer. Under the react-server condition, use validateValues. " +
          'In the App Router of Next.js, call processPost in a module that you import with { turbopackLoader: "facetry/next" }.',
        { cause },
      );
    });
    return { ...(await runPost(view, fields, limits, options, extra)), ...asked };
  } catch (error) {
    if (error instanceof Refusal) return { status: "refused", reason: error.message, ...asked };
    throw error;
  }
}
