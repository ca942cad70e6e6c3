import { useContext, useState, useSyncExternalStore, type Dispatch, type SetStateAction } from "react";
import { kept, slotOf } from "../core/view-state.ts";
import { ParentContext } from "./context.ts";

interface State<T> {
  get(): T;
  set: Dispatch<SetStateAction<T>>;
  subscribe(listener: () => void): () => void;
}

function createState<T>(initial: T | (() => T)): State<T> {
  let value = typeof initial === "function" ? (initial as () => T)() : initial;
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      value = typeof next === "function" ? (next as (previous: T) => T)(value) : next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** `useState` that belongs to the enclosing naming container and row. It outlives unmounting, and dies with its row. */
export function useViewState<T>(key: string, initial: T | (() => T)): [T, Dispatch<SetStateAction<T>>] {
  const parent = useContext(ParentContext);
  const [own] = useState(() => new Map<unknown, unknown>());
  const scope = parent.naming ? parent : parent.scope!;
  const state = kept(scope.implicit ? own : slotOf(scope), `state ${key}`, () => createState(initial));
  return [useSyncExternalStore(state.subscribe, state.get, state.get), state.set];
}
