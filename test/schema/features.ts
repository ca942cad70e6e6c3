// What the installed zod can do. The kit supports versions that lack some of this, and tests that need it are skipped there.
import * as z from "zod";

export const zodHas = {
  codecs: "codec" in z,
  /** A schema's message also serves for its checks. */
  schemaMessagesForChecks: z.string("Mine").min(1).safeParse("").error.issues[0].message === "Mine",
  /** A missing key is not the same as an `undefined` one. */
  missingKeys: !z.object({ a: z.any() }).safeParse({}).success,
};

/**
 * Whether zod is older than 4.`minor`. zod 3.25 counts as 4.0. This is for a test of zod's own behaviour: a feature
 * check would skip that test on the very upgrade that should fail it.
 */
export const isZodBefore = (minor: number) => z.core.version.major === 4 && z.core.version.minor < minor;
