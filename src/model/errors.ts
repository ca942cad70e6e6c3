// Keeps the kit's error messages and `formState.errors` in sync, in both directions.
import { set, type FieldError, type FieldErrors, type UseFormReturn } from "react-hook-form";
import { equal } from "../core/base/plain-data.ts";
import { invalidNodes, pathOfMessage } from "../core/lifecycle/path-errors.ts";
import { processChanges } from "../core/lifecycle/revalidate.ts";
import { formatMessage } from "../core/messages/format.ts";
import { addMessage, isError, setMessages } from "../core/messages/messages.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { LocatedError, ShownMessage, Store, ViewNode } from "../core/types.ts";
import { cellAt } from "../core/values/cell.ts";
import { isStorableName } from "./rhf-assumptions.ts";

/** A message's content. One that came from react-hook-form has two more fields, so that it goes back there unchanged. */
export interface ErrorContent extends LocatedError {
  error?: FieldError;
  /** The end of the error's name that is not part of a path in the values, such as `.root`. */
  suffix?: string;
}

type ErrorsByName = Map<string, FieldError>;

export interface Errors {
  /** The kit's errors, nested as in `formState.errors`. */
  tree(): FieldErrors;
  /** Copies to the kit what `setError`, `clearErrors` and the like have changed. */
  pull(): void;
  /** Copies to react-hook-form what has changed in the kit. */
  publish(): void;
}

/** Tells an error from a group of errors. A group may have fields named `type` or `message`, but those hold objects. */
function isFieldError(entry: { type?: unknown; message?: unknown }): entry is FieldError {
  return [entry.type, entry.message].some((part) => part !== undefined && typeof part !== "object");
}

function flatten(tree: object, byName: ErrorsByName = new Map(), path = ""): ErrorsByName {
  const isLeaf = isFieldError(tree);
  if (isLeaf) {
    byName.set(path, { type: tree.type, message: tree.message, ...(tree.types && { types: tree.types }) });
  }
  for (const [key, inner] of Object.entries(tree)) {
    if (inner && typeof inner === "object" && !(isLeaf && (key === "ref" || key === "types")))
      flatten(inner, byName, path ? `${path}.${key}` : key);
  }
  return byName;
}

function isSame(a: FieldError, b: FieldError | undefined): boolean {
  return !!b && a.type === b.type && a.message === b.message && equal(a.types, b.types);
}

/** Adds an error to the `types` of the first one at its name. Several of one type make a list, as in resolvers. */
function withType(first: FieldError, { type, message }: FieldError): FieldError {
  const known = first.types?.[type];
  return { ...first, types: { ...first.types, [type]: known ? ([known, message].flat() as string[]) : message } };
}

/** `isFieldArray` says whether a node stands for a `useFieldArray`, whose own error goes under `root`. */
export function linkErrors(store: Store, form: UseFormReturn, isFieldArray: (node: ViewNode) => boolean): Errors {
  /** React-hook-form's errors as they were after the last `pull` or `publish`. */
  let lastSynced: ErrorsByName = new Map();
  let isPublishing = false;

  /** The name under which a message appears in `formState.errors`. */
  function nameOf(node: ViewNode, message: ShownMessage): string {
    const path = pathOfMessage(store, node, message);
    if (path === undefined) return `root.${clientIdOf(node)}`;
    const { cell, suffix }: ErrorContent = message.content;
    const isAboutNode = (cell ?? node.cell) === node.cell;
    if (!isStorableName(path)) return suffix ?? "root";
    return path + (suffix ?? (isAboutNode && isFieldArray(node) ? ".root" : ""));
  }

  function collectKitErrors(): ErrorsByName {
    const byName: ErrorsByName = new Map();
    for (const node of invalidNodes(store)) {
      for (const message of node.messages.filter(isError)) {
        const name = nameOf(node, message);
        const { error: original, code }: ErrorContent = message.content;
        const error = original ?? { type: code ?? "validate", message: formatMessage(node, message).text };
        const first = byName.get(name) ?? error;
        byName.set(name, store.options.criteriaMode === "all" && !original ? withType(first, error) : first);
      }
    }
    return byName;
  }

  function pull(): void {
    if (isPublishing || !store.form) return;
    const before = lastSynced;
    const current = (lastSynced = flatten(form.getErrors()));
    const outdated = new Set([...before.keys()].filter((name) => !current.has(name)));
    let added = [...current].filter(([name, error]) => !isSame(error, before.get(name)));
    if (added.length) {
      processChanges(store);
      // The kit's own errors come back here after the resolver has returned them, and must not be added twice.
      const kitErrors = collectKitErrors();
      added = added.filter(([name, error]) => !isSame(error, kitErrors.get(name)));
    }
    for (const [name] of added) outdated.add(name);
    for (const node of outdated.size ? invalidNodes(store) : []) {
      const isKept = (message: ShownMessage): boolean => !isError(message) || !outdated.has(nameOf(node, message));
      setMessages(node, node.messages.filter(isKept));
    }
    for (const [name, error] of added) {
      const path = name.replace(/(^|\.)root(\..*)?$/, "");
      const content: ErrorContent = {
        text: error.message || undefined,
        code: "invalid",
        cell: cellAt(store, path),
        error,
        suffix: name.slice(path.length),
      };
      addMessage(store.form, content);
    }
  }

  return {
    pull,
    tree() {
      const tree = {};
      // The longest names go last, so that a container's error does not replace those inside it.
      for (const [name, error] of [...collectKitErrors()].sort(([a], [b]) => a.length - b.length))
        set(tree, name, { ...error });
      return tree;
    },
    publish() {
      if (isPublishing || !store.form) return;
      pull();
      const kitErrors = collectKitErrors();
      const outdated = [...lastSynced.keys()].filter((name) => !kitErrors.has(name));
      isPublishing = true;
      try {
        if (outdated.length) {
          form.clearErrors(outdated);
          // Errors that still hold may have been cleared too, and have to be set again [clear-errors-below].
          lastSynced = flatten(form.getErrors());
        }
        for (const [name, error] of kitErrors) if (!isSame(error, lastSynced.get(name))) form.setError(name, error);
        lastSynced = kitErrors;
      } finally {
        isPublishing = false;
      }
    },
  };
}
