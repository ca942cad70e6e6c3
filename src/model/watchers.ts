// The app's `watch` and `subscribe` callbacks. The kit keeps react-hook-form up to date by calling its methods, and the
// callbacks must hear of that what they would hear of a registered input: an edit as a "change", and no bookkeeping.
import type { EventType, FieldValues, UseFormReturn } from "react-hook-form";

interface ValuesEvent {
  readonly name?: string | undefined;
  readonly type?: EventType | undefined;
}

/** What to add to an event. `undefined` drops the event. */
type Rewrite = (event: ValuesEvent) => ValuesEvent | undefined;

export interface Watchers {
  readonly methods: Pick<UseFormReturn, "watch" | "subscribe">;
  /** Runs `work`, which writes to `path` what the user has entered at `editedPath`. */
  asEdit(path: string, editedPath: string | undefined, work: () => void): void;
  /** Runs `work`, which changes no value. */
  silently(work: () => void): void;
  /** Runs `work`, which resets the form. Only the event for all values gets through, and none for a single field. */
  asReset(work: () => void): void;
}

export function linkWatchers(form: UseFormReturn): Watchers {
  let current: Rewrite | undefined;

  function during(rewrite: Rewrite | undefined, work: () => void): void {
    const before = current;
    current = rewrite;
    try {
      work();
    } finally {
      current = before;
    }
  }

  /** Calls back with the rewritten event. What the callback itself sets is not the kit's doing, and is left as it is. */
  function relay<E extends ValuesEvent>(event: E, callback: (event: E) => void, canDrop: boolean): void {
    const changes = current ? current(event) : {};
    if (changes || !canDrop) during(undefined, () => callback({ ...event, ...changes }));
  }

  function watch(target: unknown, defaults?: FieldValues): unknown {
    if (typeof target !== "function") return form.watch(target as string, defaults);
    return form.watch((values, event) => relay(event, (rewritten) => target(values, rewritten), true), defaults);
  }

  const subscribe: UseFormReturn["subscribe"] = (options) => {
    const { values, ...flags } = options.formState ?? {};
    const wantsOnlyValues = !!values && !Object.values(flags).some(Boolean);
    return form.subscribe({ ...options, callback: (state) => relay(state, options.callback, wantsOnlyValues) });
  };

  return {
    methods: { watch: watch as UseFormReturn["watch"], subscribe },
    asEdit(path, editedPath, work) {
      if (editedPath === undefined) return work();
      during(
        (event) => (event.name === path && "values" in event ? { name: editedPath, type: "change" } : undefined),
        work,
      );
    },
    silently: (work) => during(() => undefined, work),
    asReset: (work) => during(({ name }) => (name ? undefined : {}), work),
  };
}
