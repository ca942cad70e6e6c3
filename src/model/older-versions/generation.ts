// Finding out which version of react-hook-form is installed.
import { createFormControl } from "react-hook-form";

/** The versions that are adapted in the same way. */
export type Generation = "before 7.90" | "before 7.92" | "before 7.94" | "current";

/** React-hook-form does not tell its version, and these have the same methods. So this tries them on a form of its own. */
function findGeneration(): Generation {
  let registered: unknown[] | undefined;
  const form = createFormControl({
    resolver(values, _context, { names }) {
      registered = names;
      return { values, errors: {} };
    },
  });
  form.register("a");
  form.reset({}, { keepFieldsRef: true });
  void form.trigger();
  if (registered?.length !== 0) {
    const list = [1];
    form.subscribe({ formState: {}, callback() {} });
    form.setValues({ list });
    return form.getValues("list") === list ? "before 7.94" : "current";
  }

  const errorObjects = new Set<unknown>();
  form.subscribe({ formState: { errors: true }, callback: ({ errors }) => errorObjects.add(errors) });
  for (const name of ["a", "b"]) form.setError(name, { type: "test" });
  return errorObjects.size === 1 ? "before 7.90" : "before 7.92";
}

let generation: Generation | undefined;

export function installedGeneration(): Generation {
  return (generation ??= findGeneration());
}
