// What a Server Component sends arrives wrapped: each client component's type, and any element that is streamed later.

interface Streamed {
  readonly $$typeof?: symbol;
  readonly _payload: { then?: unknown };
  _init(payload: unknown): unknown;
}

const LAZY = Symbol.for("react.lazy");

/**
 * The type or the element itself, suspending until it has arrived. React has no public way to ask for it.
 * A component from `React.lazy` is left alone: its payload is no promise, and it must load only where it is placed.
 */
export function arrived<T>(value: T): T {
  const wrapper = value as Streamed | null | undefined;
  return wrapper?.$$typeof === LAZY && wrapper._payload.then ? arrived(wrapper._init(wrapper._payload) as T) : value;
}
