import { useEffect } from "react";
import type { RootNode } from "../core/types.ts";
import { targetFinder, type Target } from "./elements.ts";

interface PickerHandlers {
  onHover(target: Target | undefined): void;
  /** `undefined` when picking was cancelled. */
  onPick(target: Target | undefined): void;
}

/** While `isOn`, clicks and Enter pick the page's elements in place of using them. The handlers must be stable. */
export function usePicker(root: RootNode, isOn: boolean, { onHover, onPick }: PickerHandlers): void {
  useEffect(() => {
    if (!isOn) return;
    const controller = new AbortController();
    const targetAt = targetFinder(root);
    const isKey = (event: Event, key: string): boolean => "key" in event && event.key === key;
    const on = (types: string, handle: (event: Event, element: Element) => void): void => {
      for (const type of types.split(" ")) {
        const listener = (event: Event): void => {
          const element = event.target;
          if (!(element instanceof Element)) return;
          if (!element.hasAttribute("data-facetry-inspector") || isKey(event, "Escape")) handle(event, element);
        };
        window.addEventListener(type, listener, { capture: true, signal: controller.signal });
      }
    };
    const swallow = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    const pick = (event: Event, element: Element): void => {
      swallow(event);
      const target = targetAt(element);
      if (target) onPick(target);
    };

    on("pointerover focusin", (_, element) => onHover(targetAt(element)));
    on("pointerdown mousedown mouseup", swallow);
    // A disabled control gets no click.
    on("pointerup", (event, element) => (element.closest(":disabled") ? pick(event, element) : swallow(event)));
    on("click", pick);
    on("keydown", (event, element) => {
      if (isKey(event, "Enter")) pick(event, element);
      if (!isKey(event, "Escape")) return;
      swallow(event);
      onPick(undefined);
    });
    return () => {
      controller.abort();
      onHover(undefined);
    };
  }, [root, isOn, onHover, onPick]);
}
