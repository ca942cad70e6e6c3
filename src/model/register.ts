// The kit's `register` and `unregister`. They take note of what react-hook-form does not tell.
import type { UseFormReturn } from "react-hook-form";

import { readKey } from "../core/base/plain-data.ts";
import { listen } from "./bridge.ts";
import { findNewInputs } from "./form-state.ts";
import { protectInstances } from "./instances.ts";
import { isControllerMount } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

/** A `ref` may be given any object. `instanceof` would miss the elements of another window. */
function isElement(target: unknown): target is Element {
  return readKey(target, "nodeType") === 1;
}

export function registerOf(bridge: Bridge): UseFormReturn["register"] {
  const { form, values, registrations } = bridge;
  return (name, options) => {
    const before = registrations.get(name);
    const elements = before?.elements ?? new Set();
    registrations.set(name, { options, elements });
    bridge.hasNewInputs ||= !before || isControllerMount(before.options, options);
    const props = form.register(name, options);

    const onChange: typeof props.onChange = (event) => {
      listen(bridge);
      protectInstances(form, name);
      const isBlur = event.type === "blur" || event.type === "focusout";
      // Without its stand-in, another input would count as not rendered while this one is validated.
      if (isBlur && isValidatedOnBlur(bridge)) findNewInputs(bridge);
      bridge.isInEvent = true;
      try {
        return props.onChange(event);
      } finally {
        bridge.isInEvent = false;
        if (!isBlur) values.pullIfPaused(name);
      }
    };
    const ref: typeof props.ref = (element: unknown) => {
      if (isElement(element) && !elements.has(element)) {
        for (const known of elements) if (!known.isConnected) elements.delete(known);
        elements.add(element);
        bridge.hasNewInputs = true;
      }
      props.ref(element);
    };
    // A blur writes the value too, through the same handler [shared-blur-handler].
    return { ...props, onChange, onBlur: onChange, ref };
  };
}

function isValidatedOnBlur({ store: { options } }: Bridge): boolean {
  return (options.mode !== "onSubmit" && options.mode !== "onChange") || options.reValidateMode === "onBlur";
}

export function unregisterOf(bridge: Bridge): UseFormReturn["unregister"] {
  return (name, options) => {
    listen(bridge);
    bridge.form.unregister(name, options);
    // The kit does not listen while it writes a value, and a `watch` callback may unregister another one just then.
    bridge.values.pull();
    if (options?.keepIsValid) bridge.keepsIsValidFor = bridge.store.root.value;
  };
}
