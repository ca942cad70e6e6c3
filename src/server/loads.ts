// The conversions and validations of view parameters, kept from one render of a post to the next.
//
// A converter or validator is known by its identity. An inline one is a new object in each render, so it borrows the
// load that an earlier render started at the same position among those with the same subject and source text.
import { isPromise } from "../core/base/maybe.ts";
import { abortCheck, UNKNOWN } from "../core/results/cache.ts";
import type { Check, ServerHost } from "../core/types.ts";
import type { TimeLimit } from "./time-limit.ts";

type Request = Parameters<ServerHost["load"]>[0];

interface Load {
  readonly run: Check;
  result?: unknown;
  /** Set until the work has succeeded. */
  pending?: Promise<void> | undefined;
}

/** The loads that have one subject and one source text. */
interface Group {
  readonly byOwner: WeakMap<object, Load>;
  /** The loads that may be borrowed. */
  readonly byPosition: (Load | undefined)[];
}

/** How one render has used a group. */
interface Use {
  readonly byOwner: Map<object, Load>;
  readonly borrowed: number[];
}

export interface Loads {
  /** Makes the `load` method for the host of one render. */
  forRender(): ServerHost["load"];
  /** Waits for what the renders since the last call have lacked. Says whether the view has to be rendered again. */
  settle(limit: TimeLimit): Promise<boolean>;
  abort(): void;
}

function start({ work }: Request): Load {
  const run = { result: UNKNOWN, controller: new AbortController() };
  const result = work(run);
  if (!isPromise(result)) return { run, result };
  const load: Load = { run };
  load.pending = result.then((late) => void Object.assign(load, { result: late, pending: undefined }));
  // `settle` reports a failure, but it may be called later than that, or never.
  load.pending.catch(() => {});
  return load;
}

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

export function createLoads(): Loads {
  const groups = new Map<Request["subject"], Map<string, Group>>();
  const lacking = new Set<Load>();
  let hasBorrowedWrongly = false;

  function find(request: Request, { byOwner, byPosition }: Group, use: Use): Load {
    const position = use.byOwner.size;
    if (position >= byPosition.length) {
      // The group has grown. The newcomer may be any of its members, so the earlier positions mean nothing.
      for (const earlier of use.borrowed.splice(0)) {
        byPosition[earlier] = undefined;
        hasBorrowedWrongly = true;
      }
      byPosition.push(undefined);
    }
    const own = byOwner.get(request.owner);
    if (own) {
      // This owner has come back, so it is not inline, and no other one stands for it.
      if (byPosition.includes(own)) byPosition[byPosition.indexOf(own)] = undefined;
      return own;
    }
    const borrowed = byPosition[position];
    if (borrowed) use.borrowed.push(position);
    else byOwner.set(request.owner, (byPosition[position] = start(request)));
    return byPosition[position]!;
  }

  return {
    forRender() {
      const uses = new Map<Group, Use>();
      return <T>(request: Request) => {
        const bySource = entryOf(groups, request.subject, () => new Map<string, Group>());
        const group = entryOf(bySource, request.source, (): Group => ({ byOwner: new WeakMap(), byPosition: [] }));
        const use = entryOf(uses, group, (): Use => ({ byOwner: new Map(), borrowed: [] }));
        const load = entryOf(use.byOwner, request.owner, () => find(request, group, use));
        if (load.pending) lacking.add(load);
        return load.result as T | undefined;
      };
    },
    async settle(limit) {
      const isOutdated = hasBorrowedWrongly || lacking.size > 0;
      const pending = [...lacking].flatMap((load) => load.pending ?? []);
      if (pending.length && !(await limit.within(() => Promise.all(pending)))) throw limit.error("a view parameter");
      lacking.clear();
      hasBorrowedWrongly = false;
      return isOutdated;
    },
    abort() {
      for (const load of lacking) if (load.pending) abortCheck(load.run);
    },
  };
}
