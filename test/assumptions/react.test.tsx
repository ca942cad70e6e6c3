// What the kit relies on in React that React does not promise, tested on React alone. If a test fails after an upgrade,
// the file that its name gives has to be adapted.
import { act, render, screen } from "@testing-library/react";
import { Activity, createContext, lazy, Suspense, useEffect, useLayoutEffect, type ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { isReact18, suspendUntil } from "../support/peers.ts";

function assumptionsOf(file: string, define: (assumption: (claim: string, check: () => unknown) => void) => void) {
  describe(file, () =>
    define((claim, check) =>
      // React 18 has no Activity.
      test.skipIf(isReact18 && claim.includes("Activity"))(claim, async () => {
        try {
          await check();
        } catch (cause) {
          throw new Error(`React has broken the assumption that ${claim}. Adapt ${file}.`, { cause });
        }
      }),
    ),
  );
}

const never = new Promise<never>(() => {});
const Pending = () => suspendUntil(never);

function fiberOf(element: Element) {
  return element[Object.keys(element).find((key) => key.startsWith("__reactFiber$"))];
}

function fibersAbove(element: Element) {
  const fibers = [];
  for (let fiber = fiberOf(element); fiber; fiber = fiber.return) fibers.push(fiber);
  return fibers;
}

/** Renders content that `show` can then put behind a Suspense fallback or into a hidden Activity. */
function renderHideable(content: ReactNode) {
  const page = (state: "visible" | "suspended" | "hidden") => {
    const boundary = (
      <Suspense fallback="Loading">
        {content}
        {state === "suspended" && <Pending />}
      </Suspense>
    );
    return isReact18 ? boundary : <Activity mode={state === "hidden" ? "hidden" : "visible"}>{boundary}</Activity>;
  };
  const { rerender, unmount } = render(page("visible"), { reactStrictMode: false });
  return { unmount, show: (state: Parameters<typeof page>[0]) => act(async () => rerender(page(state))) };
}

assumptionsOf("src/naming/react-internals.ts", (assumption) => {
  assumption("React.lazy gives a react.lazy wrapper whose _payload is no promise", () => {
    const load = vi.fn(() => never);
    const wrapper = lazy(load);
    expect(wrapper.$$typeof).toBe(Symbol.for("react.lazy"));
    expect(wrapper._payload.then).toBeUndefined();
    expect(load).not.toHaveBeenCalled();
  });

  assumption("_init(_payload) throws a promise until the content has arrived, and then returns it", async () => {
    const Content = () => null;
    const wrapper = lazy(async () => ({ default: Content }));
    let thrown;
    try {
      wrapper._init(wrapper._payload);
    } catch (error) {
      thrown = error;
    }
    expect(thrown.then).toBeTypeOf("function");
    await thrown;
    expect(wrapper._init(wrapper._payload)).toBe(Content);
  });

  // The Server Components client is not part of React's own packages, so this builds the wrapper that it sends.
  assumption("a react.lazy wrapper around a promise can stand for an element or for a type", () => {
    const streamed = (value) => ({
      $$typeof: Symbol.for("react.lazy"),
      _payload: Object.assign(Promise.resolve(value), { value }),
      _init: (payload) => payload.value,
    });
    const Type = streamed(() => "type");
    const { container } = render(
      <p>
        {streamed(<b key="b">element, </b>)}
        <Type />
      </p>,
    );
    expect(container).toHaveTextContent("element, type");
  });

  for (const [state, hider] of [
    ["suspended", "a Suspense fallback"],
    ["hidden", "a hidden Activity"],
  ] as const) {
    assumption(`${hider} clears an element's ref, and leaves it in the document with display: none`, async () => {
      const ref = { current: null };
      const { show } = renderHideable(
        <p>
          <input ref={ref} />
        </p>,
      );
      const input = ref.current;
      await show(state);
      expect([ref.current, input.isConnected]).toEqual([null, true]);
      expect(input.closest('[style*="display: none !important"]')).toBe(input.parentElement);
    });
  }

  for (const [name, type] of [
    ["Suspense", "react.suspense"],
    ["Activity", "react.activity"],
  ]) {
    assumption(`an element's __reactFiber$ leads through return to the ${name} above`, () => {
      renderHideable(<input />);
      const types = fibersAbove(screen.getByRole("textbox")).map((fiber) => fiber.elementType);
      expect(types).toContain(Symbol.for(type));
    });
  }

  assumption("an Activity's mode is in the memoizedProps of its fiber or of that fiber's alternate", async () => {
    const { show } = renderHideable(<input />);
    const input = screen.getByRole("textbox");
    const modes = () => {
      const fiber = fibersAbove(input).find(({ elementType }) => elementType === Symbol.for("react.activity"));
      return [fiber, fiber.alternate].map((at) => at?.memoizedProps.mode);
    };
    await show("suspended");
    expect(modes()).not.toContain("hidden");
    await show("hidden");
    expect(modes()).toContain("hidden");
  });
});

assumptionsOf("src/testing/manifest-probe.ts", (assumption) => {
  const Context = createContext(null);
  const value = {};

  assumption("a provider's value is in the memoizedProps of a fiber above an element's __reactFiber$", () => {
    render(
      <Context.Provider value={value}>
        <input />
      </Context.Provider>,
    );
    expect(fibersAbove(screen.getByRole("textbox")).map((fiber) => fiber.memoizedProps?.value)).toContain(value);
  });

  assumption("child and sibling lead from an element's fiber to a provider inside it that renders nothing", () => {
    const { container } = render(
      <form>
        <input />
        <Context.Provider value={value} />
      </form>,
    );
    expect(fiberOf(container.firstElementChild).child.sibling.memoizedProps.value).toBe(value);
  });
});

assumptionsOf("src/core/lifecycle/suspense.ts", (assumption) => {
  function renderEffects() {
    const mounted = { layout: false, passive: false };
    const track = (kind: keyof typeof mounted) => {
      mounted[kind] = true;
      return () => void (mounted[kind] = false);
    };
    function Probe() {
      useLayoutEffect(() => track("layout"), []);
      useEffect(() => track("passive"), []);
      return null;
    }
    return { mounted, ...renderHideable(<Probe />) };
  }

  assumption("a Suspense fallback ends layout effects but keeps passive ones", async () => {
    const { mounted, show } = renderEffects();
    await show("suspended");
    expect(mounted).toEqual({ layout: false, passive: true });
    await show("visible");
    expect(mounted).toEqual({ layout: true, passive: true });
  });

  assumption("a hidden Activity ends both layout and passive effects", async () => {
    const { mounted, show } = renderEffects();
    await show("hidden");
    expect(mounted).toEqual({ layout: false, passive: false });
    await show("visible");
    expect(mounted).toEqual({ layout: true, passive: true });
  });

  assumption("an unmount behind a Suspense fallback ends the passive effects", async () => {
    const { mounted, show, unmount } = renderEffects();
    await show("suspended");
    unmount();
    expect(mounted).toEqual({ layout: false, passive: false });
  });
});
