/** A result that is there at once unless some user code was async. A big form cannot afford a promise per input. */
export type Maybe<T> = T | Promise<T>;

export function isPromise<T>(value: Maybe<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === "function";
}

/** `then` for a value that may or may not be a promise. */

export function after<T, R>(value: Maybe<T>, next: (value: T) => Maybe<R>): Maybe<R> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** `Promise.all`, but it returns a promise only if one of the values is one. */
export function all<T extends readonly unknown[] | []>(values: T): Maybe<{ -readonly [K in keyof T]: Awaited<T[K]> }>;
export function all(values: readonly unknown[]): Maybe<readonly unknown[]> {
  return values.some(isPromise) ? Promise.all(values) : values;
}

/** `try` and `catch` for work that may or may not be async. */
export function attempt<T>(work: () => Maybe<T>, recover: (error: unknown) => T): Maybe<T> {
  try {
    const result = work();
    return isPromise(result) ? result.then(undefined, recover) : result;
  } catch (error) {
    return recover(error);
  }
}
