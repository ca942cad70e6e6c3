// Small helpers for React's effects.
import { useEffect, useLayoutEffect, useReducer } from "react";

/** React 18 warns of layout effects on the server, where neither kind of effect runs. */
export const useIsomorphicLayoutEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;

const increment = (count: number): number => count + 1;

/** Returns a counter, and a stable function that raises it and so re-renders the component. */
export function useRerender(): [count: number, rerender: () => void] {
  return useReducer(increment, 0);
}
