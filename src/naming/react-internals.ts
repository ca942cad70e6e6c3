// The reads of React's private fields. React may change these in any release, so test/assumptions/react.test.tsx checks
// each of them on plain React. That test also covers two files whose assumptions cannot be moved here:
// - testing/manifest-probe.ts walks fibers too. Its source is sent to a browser, so it cannot import this file.
// - core/lifecycle/suspense.ts reads no private field, but relies on which effects a Suspense fallback ends.

/** The wrapper that React puts around a lazy component, and around what a Server Component sends. */
interface Lazy<T> {
  readonly $$typeof?: symbol;
  readonly _payload: { then?: unknown };
  _init(payload: unknown): T;
}

/** React's record of a mounted component or element. */
interface Fiber {
  readonly return: Fiber | null;
  readonly alternate: Fiber | null;
  readonly elementType: unknown;
  readonly memoizedProps?: { mode?: unknown } | null;
}

const LAZY = Symbol.for("react.lazy");
const SUSPENSE = Symbol.for("react.suspense");
const ACTIVITY = Symbol.for("react.activity");

/**
 * Unwraps what a Server Component has sent: a client component's type, or an element that is streamed later. Suspends
 * until the content has arrived. React has no public way to ask for it.
 * A component from `React.lazy` is returned as it is: its payload is no promise, and it must load only where it is placed.
 */
export function unwrapStreamed<T>(value: T): T {
  const lazy = value as Lazy<T> | null | undefined;
  return lazy?.$$typeof === LAZY && lazy._payload.then ? unwrapStreamed(lazy._init(lazy._payload)) : value;
}

/** React keeps two fibers for a component, and either may be the current one. */
function isHiddenActivity(fiber: Fiber): boolean {
  return fiber.elementType === ACTIVITY && [fiber, fiber.alternate].some((at) => at?.memoizedProps?.mode === "hidden");
}

/**
 * Whether React has hidden an element because a Suspense fallback is shown in its place. A hidden Activity treats an
 * element the same way: it clears the ref and sets `display: none`. Only the fibers above tell the two apart.
 */
export function isBehindFallback(element: Partial<Element> | undefined): boolean {
  if (!element?.isConnected || !element.closest?.('[style*="display: none !important"]')) return false;
  const key = Object.keys(element).find((name) => name.startsWith("__reactFiber$"));
  // A later React may keep its fibers elsewhere. Validating a hidden input is then safer than skipping one that is loading.
  if (!key) return true;
  let isInBoundary = false;
  for (let fiber: Fiber | null = Reflect.get(element, key); fiber; fiber = fiber.return) {
    if (isHiddenActivity(fiber)) return false;
    isInBoundary ||= fiber.elementType === SUSPENSE;
  }
  return isInBoundary;
}
