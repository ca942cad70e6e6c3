// Keeps the kit's error messages and `formState.errors` in sync, in both directions.
import { set, type FieldError, type FieldErrors, type UseFormReturn } from "react-hook-form";
import { equal } from "../core/base/plain-data.ts";
import { invalidNodes, pathOfMessage } from "../core/lifecycle/path-errors.ts";
import { processChanges } from "../core/lifecycle/revalidate.ts";
import { formatMessage } from "../core/messages/format.ts";
import { addMessage, isError, setMessages } from "../core/messages/messages.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { Cell, LocatedError, ShownMessage, Store, ViewNode } from "../core/types.ts";
import { cellAt, keysFrom } from "../core/values/cell.ts";
import { flattenErrors, splitErrorName, type ErrorsByName } from "../schema/field-errors.ts";
import type { Registered } from "./registered.ts";
import { isStorableName, refOf } from "./rhf-assumptions.ts";

/** A message's content. One that came from react-hook-form or from a resolver goes back there unchanged. */
export interface ErrorContent extends LocatedError {
  /** The end of the error's name that is not part of a path in the values, such as `.root`. */
  suffix?: string;
}

export interface Errors {
  /** The kit's errors, nested as in `formState.errors`. */
  tree(): FieldErrors;
  /** Copies to the kit what `setError`, `clearErrors` and the like have changed. */
  pull(): void;
  /** Copies to react-hook-form what has changed in the kit. */
  publish(): void;
  /** Has a resolver's errors go by the names that it gave them, as they do after a submit. */
  forgetMoves(): void;
}

/** Adds an error to the `types` of the first one at its name. Several of one type make a list, as in resolvers. */
function withType(first: FieldError, { type, message }: FieldError): FieldError {
  const known = first.types?.[type];
  return { ...first, types: { ...first.types, [type]: known ? ([known, message].flat() as string[]) : message } };
}

/** `pullValues` brings the draft up to date. It is called before errors are added, since a new value would drop them. */
export function linkErrors(store: Store, form: UseFormReturn, registered: Registered, pullValues: () => void): Errors {
  /** React-hook-form's errors as they were after the last `pull` or `publish`. */
  let lastSynced: ErrorsByName = new Map();
  let isPublishing = false;
  /** The field arrays whose error from a resolver react-hook-form has moved to `.root` [field-array-error-moves]. */
  const movedToRoot = new Set<Cell | undefined>();

  /** The name under which a message appears in `formState.errors`. */
  function nameOf(node: ViewNode, message: ShownMessage): string {
    const path = pathOfMessage(store, node, message);
    if (path === undefined) return `root.${clientIdOf(node)}`;
    const { cell, suffix, original, path: inner }: ErrorContent = message.content;
    if (!isStorableName(path)) return suffix || "root";
    // One of the kit's inputs has one error for its whole value. A `Controller` has one for each part of it.
    const isNested = node.kind === "input" && (original || registered.has(node));
    const keys = isNested ? ((cell ? keysFrom(node.cell, cell) : inner) ?? []) : [];
    const isAboutFieldArray = (cell ?? node.cell) === node.cell && registered.isFieldArray(node);
    const isAtRoot = isAboutFieldArray && (suffix === undefined || movedToRoot.has(node.cell));
    return [path, ...keys].join(".") + (suffix || (isAtRoot ? ".root" : ""));
  }

  function collectKitErrors(): ErrorsByName {
    const byName: ErrorsByName = new Map();
    for (const node of invalidNodes(store)) {
      for (const message of node.messages.filter(isError)) {
        const name = nameOf(node, message);
        const { original, code } = message.content;
        const error = (original as FieldError | undefined) ?? {
          ref: undefined,
          type: code ?? "validate",
          message: formatMessage(node, message).text,
        };
        const first = byName.get(name) ?? error;
        byName.set(name, store.options.criteriaMode === "all" && !original ? withType(first, error) : first);
      }
    }
    return byName;
  }

  /** A field array moves an error to another row, where it counts as set by the app, and validation then finds it again. */
  function dropCopies(): void {
    for (const node of invalidNodes(store).filter(({ messages }) => messages.length > 1)) {
      const keyOf = (message: ShownMessage): string => `${nameOf(node, message)} ${formatMessage(node, message).text}`;
      const found = new Set(node.messages.filter(({ source }) => source).map(keyOf));
      const isCopy = (message: ShownMessage): unknown =>
        !message.source && message.content.original && found.has(keyOf(message));
      setMessages(
        node,
        node.messages.filter((message) => !isCopy(message)),
      );
    }
  }

  function pull(): void {
    if (isPublishing || !store.form) return;
    const before = lastSynced;
    const current = (lastSynced = flattenErrors(form.getErrors()));
    const outdated = new Set([...before.keys()].filter((name) => !current.has(name)));
    let added = [...current].filter(([name, error]) => !equal(error, before.get(name)));
    if (added.length) {
      pullValues();
      processChanges(store);
      // The kit's own errors come back here after the resolver has returned them, and must not be added twice.
      const kitErrors = collectKitErrors();
      added = added.filter(([name, error]) => {
        const list = name.replace(/\.root$/, "");
        const isMoved = list !== name && !current.has(list) && equal(error, kitErrors.get(list));
        if (isMoved) movedToRoot.add(cellAt(store, list));
        return !isMoved && !equal(error, kitErrors.get(name));
      });
    }
    for (const [name] of added) outdated.add(name);
    for (const node of outdated.size ? invalidNodes(store) : []) {
      const isKept = (message: ShownMessage): boolean => !isError(message) || !outdated.has(nameOf(node, message));
      setMessages(node, node.messages.filter(isKept));
    }
    for (const [name, error] of added) {
      // A rendered input may have a name with "root" in it, although it has no value yet.
      const { path, suffix } = cellAt(store, name).activeCount
        ? { path: [name], suffix: "" }
        : splitErrorName(name, store.root.value);
      const cell = cellAt(store, path.join("."));
      const content: ErrorContent = {
        text: error.message || undefined,
        code: "invalid",
        cell,
        original: error,
        suffix,
      };
      addMessage(store.form, content);
    }
  }

  return {
    pull,
    forgetMoves: () => movedToRoot.clear(),
    tree() {
      const tree = {};
      // The longest names go last, so that a container's error does not replace those inside it.
      for (const [name, error] of [...collectKitErrors()].sort(([a], [b]) => a.length - b.length)) {
        const field = registered.fields.get(cellAt(store, name));
        const { ref, ...rest } = error;
        set(tree, name, field && "ref" in error ? { ...rest, ref: refOf(field) } : rest);
      }
      return tree;
    },
    publish() {
      if (isPublishing || !store.form) return;
      pull();
      dropCopies();
      const kitErrors = collectKitErrors();
      const outdated = [...lastSynced.keys()].filter((name) => !kitErrors.has(name));
      isPublishing = true;
      try {
        if (outdated.length) {
          form.clearErrors(outdated);
          // Errors that still hold may have been cleared too, and have to be set again [clear-errors-below].
          lastSynced = flattenErrors(form.getErrors());
        }
        for (const [name, error] of kitErrors) if (!equal(error, lastSynced.get(name))) form.setError(name, error);
        lastSynced = kitErrors;
      } finally {
        isPublishing = false;
      }
    },
  };
}
