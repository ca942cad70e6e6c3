// A registered input loses its ref behind a Suspense fallback, and also in a hidden Activity, where it is not validated.
// React has no public way to tell those two apart for an element, so this reads the element's fiber.

interface Fiber {
  readonly return: Fiber | null;
  readonly alternate: Fiber | null;
  readonly elementType: unknown;
  readonly memoizedProps?: { mode?: unknown } | null;
}

const SUSPENSE = Symbol.for("react.suspense");
const ACTIVITY = Symbol.for("react.activity");

/** React keeps two fibers for a component, and either may be the current one. */
function isHiddenActivity(fiber: Fiber): boolean {
  return fiber.elementType === ACTIVITY && [fiber, fiber.alternate].some((at) => at?.memoizedProps?.mode === "hidden");
}

/** Whether an element whose ref React has taken off is still in the document because its section is loading. */
export function isBehindFallback(element: Partial<Element> | undefined): boolean {
  if (!element?.isConnected || !element.closest?.('[style*="display: none !important"]')) return false;
  const key = Object.keys(element).find((name) => name.startsWith("__reactFiber$"));
  // If a React keeps its fibers elsewhere, validating too much is the safer mistake.
  if (!key) return true;
  let isInBoundary = false;
  for (let fiber: Fiber | null = Reflect.get(element, key); fiber; fiber = fiber.return) {
    if (isHiddenActivity(fiber)) return false;
    isInBoundary ||= fiber.elementType === SUSPENSE;
  }
  return isInBoundary;
}
