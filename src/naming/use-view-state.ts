import { useContext, useState, useSyncExternalStore, type Dispatch, type SetStateAction } from "react";
import { scopeInside } from "../core/tree/node.ts";
import { getOrCreate, isImplicitRoot, viewStateOf } from "../core/tree/view-state.ts";
import type { ViewState } from "../core/types.ts";
import { ParentContext } from "./context.ts";

interface State<T> {
  get(): T;
  set: Dispatch<SetStateAction<T>>;
  subscribe(listener: () => void): () => void;
}

/** As in `useState`, a function is never taken for the value itself. */
function resolve<T, Args extends unknown[]>(given: T | ((...args: Args) => T), ...args: Args): T {
  return typeof given === "function" ? (given as (...args: Args) => T)(...args) : given;
}

function createState<T>(initial: T | (() => T)): State<T> {
  let value = resolve<T, []>(initial);
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      value = resolve(next, value);
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** `useState` that belongs to the enclosing naming container and row. It survives unmounting, and is dropped with its row. */
export function useViewState<T>(key: string, initial: T | (() => T)): [T, Dispatch<SetStateAction<T>>] {
  const parent = useContext(ParentContext);
  // Outside any naming container there is no place to keep the state in, so the component keeps it.
  const [own] = useState<ViewState>(() => new Map());
  const scope = scopeInside(parent);
  const state = getOrCreate(isImplicitRoot(scope) ? own : viewStateOf(scope), `state ${key}`, () =>
    createState(initial),
  );
  return [useSyncExternalStore(state.subscribe, state.get, state.get), state.set];
}
