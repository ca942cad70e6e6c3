// Making a store, and connecting its methods to the lifecycle.
import { messagesOf } from "../messages/format.ts";
import { hasPassed } from "../results/cache.ts";
import { focus } from "../tree/focus.ts";
import type { Store } from "../types.ts";
import { bind } from "../values/bind.ts";
import { createCell, pathOf } from "../values/cell.ts";
import { isDirty } from "../values/dirty.ts";
import { setValue } from "../values/set-value.ts";
import { applyMountChanges, releaseDisabledInputs, trackNode } from "./mounting.ts";
import { revert } from "./reset.ts";
import { revalidateChanged } from "./revalidate.ts";
import { followProps, followSettings } from "./rule-changes.ts";
import { stopLoading } from "./suspense.ts";
import { readElements, validate } from "./validate.ts";

function flush(store: Store): void {
  releaseDisabledInputs(store);
  // A list that has changed may have lost rows that were kept alive.
  for (const node of [...store.changed, ...store.needsRevalidation]) {
    if (node.kind === "repeat" && (node.showRow || node.keptAlive)) node.root.keepAlive?.release(node);
  }
  applyMountChanges(store);
  revalidateChanged(store);
}

export function createStore(values: unknown, adapt: Store["adapt"]): Store {
  const store: Store = {
    root: createCell(undefined, "", values, values),
    viewState: new Map(),
    adapt,
    options: { mode: "onSubmit", reValidateMode: "onChange" },

    revision: 0,
    changed: new Set(),
    needsRevalidation: new Set(),
    outdated: new Set(),

    edited: new Set(),
    withheld: new Map(),
    rowEdits: 0,
    itemWrites: 0,
    saved: { values, rows: new Map() },
    journals: new Set(),
    recentlySet: new Set(),

    loaded: { values, rows: new Map() },
    isSentSaved: false,
    replacements: 0,
    unconfirmed: new Map(),

    resets: 0,
    submitted: false,
    running: false,
    validating: 0,
    busy: 0,
    mountChanges: new Set(),
    unmountedInputs: new Set(),
    disabledDuringRun: new Set(),
    loading: new Set(),
    waitingForLoad: [],
    boundByIndex: new Set(),
    nodesWithNestedNames: new Map(),

    bind: (from, name, clientId) => bind(store, from, name, clientId),
    trackNode: (node) => trackNode(store, node),
    onUnmount: (node) => stopLoading(store, node),
    onPropsChange: (node, before) => followProps(store, node, before),
    onSettingsChange: (node, before) => followSettings(store, node, before),
    flush: () => flush(store),
    focus,
    validate(nodes) {
      readElements(store, nodes);
      return validate(store, nodes, hasPassed);
    },
    revert: (node) => revert(store, node),
    setValue: (node, value) => setValue(store, node, value),
    isDirty: (node) => isDirty(store, node),
    pathOf: (cell) => pathOf(store, cell),
    messagesOf,
  };
  return store;
}
