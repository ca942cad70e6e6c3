// Each mutable field in src/core/types.ts is written by one folder. The others call that folder's functions.
import { posix } from "node:path";
import { expect, test } from "vitest";
import { sourceFiles } from "./support/project.ts";
import { findWrites } from "./support/writes.ts";

/** The fields that each folder of src writes, by the interface that declares them. */
const owners = {
  "core/tree": {
    NodeBase: "adopted attached children element keptAlive members props serial unrendered version viewState",
    RootNode: "inner",
    Store: "firstRender",
  },
  "core/results": {
    NodeBase: "check",
    Cell: "check rowCache",
    Check: "cancel controller isAsync isShown result stale",
    RowCache: "outdatedRows",
    Withheld: "check",
    Store: "changed hasResults needsRevalidation outdated revision",
  },
  "core/messages": { NodeBase: "messages shownResults wasValidated", RootNode: "messageListeners nodesWithMessages" },
  "core/search": { NodeBase: "handle links refreshes", Targeting: "targets" },
  "core/values": {
    Cell: `added autoKey children committed edit emptyValueBeforeEdit initial isSecret key listeners movedFrom movedTo nextKey opened reassignedAt
      removed rowKey rows shape touched value version`,
    ListCell: "rows",
    Edit: "controller converter converting error locale others postedAs raw remounts",
    Committed: "derived",
    Withheld: "value",
    Store: "edited isSubmitRefused itemWrites journals lastSubmit owners recentlySet rowEdits saved submits withheld",
  },
  "core/merge": {
    Cell: "wasDeleted",
    RowConflict: "hasStoppedUser",
    Save: "hasLoaded ifFailed isAnswered sent",
    Store: "isSentSaved loaded replacements saving sent unconfirmed",
  },
  "core/validation": { NodeBase: "blockedByChildren", Cell: "checkedBy", Store: "unstableRounds" },
  "core/validation/whole-schema": { SchemaRun: "endWaiting isAsync isExpired pending", Store: "findings schemaRun" },
  "core/lifecycle": {
    NodeBase: "active loadingChildren present",
    FormNode: "pending",
    InputNode: "inDisabledFieldset",
    RepeatNode: "inDisabledFieldset",
    CommandNode: "findForm inDisabledFieldset isBlocked pending",
    Cell: "activeCount carried nodes",
    ErrorBatch: "announced",
    Store: `actionValues afterRun batchFor boundByIndex busy cachedMembers disabledDuringRun loading mountChanges
      nodesWithNestedNames resets running submitted unmountedInputs validated validating waitingForLoad`,
  },
  naming: { NodeBase: "hasEffects requestFlush rerender", View: "settings" },
  post: { Store: "loadedAtValidPost restored rowsToRead" },
  model: { Store: "awaitsData model options upcoming" },
  composite: { CompositeNode: "hasUnrenderedFacet" },
  form: { FormNode: "announce send", CommandNode: "editRows", Store: "draftBeforePress form outlivesForm" },
  inputs: { InputNode: "field wantsLabel" },
  messages: { LabelNode: "shownFor text" },
  repeat: { RepeatNode: "filteredRows labelRow showRow", RootNode: "keepAlive" },
  inspector: { RootNode: "trace" },
};

const table = Object.entries(owners).flatMap(([folder, types]) =>
  Object.entries(types).flatMap(([type, fields]) =>
    fields.split(/\s+/).map((field) => ({ folder, name: `${type}.${field}` })),
  ),
);

test("no field has two owners", () => {
  const names = table.map(({ name }) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test("each field is written by its owner, and by no other folder", () => {
  const found = findWrites(sourceFiles, "src/core/types.ts")
    // A component may build up the props that it gives its node.
    .filter(({ type }) => !type.endsWith("Props"))
    .map(({ type, field, file }) => `${posix.relative("src", posix.dirname(file))} writes ${type}.${field}`);
  expect([...new Set(found)].sort()).toEqual(table.map(({ folder, name }) => `${folder} writes ${name}`).sort());
});
