import { bind, createCell } from "./cell.ts";
import { followProps, followSettings } from "./follow.ts";
import { focus } from "./focus.ts";
import { stopLoading } from "./loading.ts";
import { place, settleMoves, unpark } from "./presence.ts";
import { recheckChanged } from "./recheck.ts";
import { revert } from "./reset.ts";
import type { Store } from "./types.ts";
import { readElements, validate } from "./validate.ts";
import { hasPassed } from "./verdict.ts";
import { messagesOf } from "./wording.ts";

export function createStore(values: unknown, adapt: Store["adapt"]): Store {
  const store: Store = {
    root: createCell(undefined, "", values, values),
    slot: new Map(),
    adapt,
    mode: "onSubmit",
    reValidateMode: "onChange",
    revision: 0,
    rowEdits: 0,
    resets: 0,
    replacements: 0,
    submitted: false,
    running: false,
    validating: 0,
    busy: 0,
    edited: new Set(),
    withheld: new Map(),
    unconfirmed: new Map(),
    moved: new Set(),
    changed: new Set(),
    owed: new Set(),
    outdated: new Set(),
    loading: new Set(),
    waitingForLoad: [],
    boundByIndex: new Set(),
    leavers: new Set(),
    frozen: new Set(),
    dotted: new Set(),
    saved: values,
    sinceSave: new Map(),
    journals: new Set(),
    recentlySet: new Set(),
    loaded: { values, rows: new Map() },
    isSentSaved: false,
    bind: (from, name, clientId) => bind(store, from, name, clientId),
    focus,
    unmount: (node) => stopLoading(store, node),
    place: (node) => place(store, node),
    update: (node, before) => followProps(store, node, before),
    reword: (node, before) => followSettings(store, node, before),
    flush() {
      for (const node of store.running ? [] : store.frozen) {
        store.frozen.delete(node);
        place(store, node);
      }
      for (const node of [...store.changed, ...store.owed]) if (node.showRow) unpark(node);
      settleMoves(store);
      recheckChanged(store);
    },
    validate(nodes) {
      readElements(store, nodes);
      return validate(store, nodes, hasPassed);
    },
    revert: (node) => revert(store, node),
    messagesOf,
  };
  return store;
}
