// What the installed zod can do. The kit supports versions that lack some of this, and tests that need it are skipped there.
import * as z from "zod";

const passes = (schema, value) => schema.safeParse(value).success;

export const zodHas = {
  codecs: "codec" in z,
  /** A schema's message also serves for its checks. */
  schemaMessagesForChecks: z.string("Mine").min(1).safeParse("").error.issues[0].message === "Mine",
  /** A missing key or item is not the same as an `undefined` one. */
  missingKeys: !passes(z.object({ a: z.any() }), {}),
};
