// The kit's error messages and `formState.errors`, each kept as a mirror of the other.
import { set, type FieldError, type FieldErrors, type UseFormReturn } from "react-hook-form";
import { cellAt, invalidNodes, pathOfNote } from "../core/errors.ts";
import { clientIdOf } from "../core/node.ts";
import { addNote, isError, setNotes } from "../core/notes.ts";
import { takeChanges } from "../core/recheck.ts";
import type { Finding, Node, Note, Store } from "../core/types.ts";
import { equal } from "../core/values.ts";
import { messageOf } from "../core/wording.ts";

/** A finding that came from react-hook-form. `suffix` is the part of its name that is no path, such as `.root`. */
export interface Foreign extends Finding {
  error?: FieldError;
  suffix?: string;
}

type Flat = Map<string, FieldError>;

export interface Errors {
  /** The kit's errors, nested as react-hook-form has them. */
  tree(): FieldErrors;
  /** Takes over what `setError`, `clearErrors` and the like have changed. */
  take(): void;
  /** Gives react-hook-form what has changed in the kit. */
  publish(): void;
}

/** Fields may be named `type` or `message` too, but then these are objects. */
function flatten(tree: object, flat: Flat = new Map(), path = ""): Flat {
  const { type, message, types } = tree as FieldError;
  const isOne = [type, message].some((part) => part !== undefined && typeof part !== "object");
  if (isOne) flat.set(path, { type, message, ...(types && { types }) });
  for (const [key, inner] of Object.entries(tree)) {
    if (inner && typeof inner === "object" && !(isOne && (key === "ref" || key === "types")))
      flatten(inner, flat, path ? `${path}.${key}` : key);
  }
  return flat;
}

function isSame(a: FieldError, b: FieldError | undefined): boolean {
  return !!b && a.type === b.type && a.message === b.message && equal(a.types, b.types);
}

/** Adds an error to the `types` of the first one at its name. Several of one type make a list, as in resolvers. */
function withType(first: FieldError, { type, message }: FieldError): FieldError {
  const known = first.types?.[type];
  return { ...first, types: { ...first.types, [type]: known ? ([known, message].flat() as string[]) : message } };
}

/** `hasRoot` says whether a list's own error goes under `root`, as it does for `useFieldArray`. */
export function linkErrors(store: Store, form: UseFormReturn, hasRoot: (node: Node) => boolean): Errors {
  /** What react-hook-form had when last looked at. */
  let seen: Flat = new Map();
  let isPublishing = false;

  function nameOf(node: Node, note: Note): string {
    const path = pathOfNote(store, node, note);
    if (path === undefined) return `root.${clientIdOf(node)}`;
    const isOwn = (note.finding.cell ?? node.cell) === node.cell;
    // React-hook-form splits a name at these, and drops one that has nothing else.
    if (!/[^.[\]'"|]/.test(path)) return (note.finding as Foreign).suffix ?? "root";
    return path + ((note.finding as Foreign).suffix ?? (isOwn && hasRoot(node) ? ".root" : ""));
  }

  function mine(): Flat {
    const flat: Flat = new Map();
    for (const node of invalidNodes(store)) {
      for (const note of node.notes.filter(isError)) {
        const name = nameOf(node, note);
        const { error, code = "validate" } = note.finding as Foreign;
        const first = flat.get(name);
        const own = error ?? { type: code, message: messageOf(node, note).text };
        flat.set(name, store.criteriaMode === "all" && !error ? withType(first ?? own, own) : (first ?? own));
      }
    }
    return flat;
  }

  function take(): void {
    if (isPublishing || !store.form) return;
    const before = seen;
    const theirs = (seen = flatten(form.getErrors()));
    const gone = new Set([...before.keys()].filter((name) => !theirs.has(name)));
    let added = [...theirs].filter(([name, error]) => !isSame(error, before.get(name)));
    if (added.length) {
      takeChanges(store);
      const own = mine();
      added = added.filter(([name, error]) => !isSame(error, own.get(name)));
    }
    for (const [name] of added) gone.add(name);
    for (const node of gone.size ? invalidNodes(store) : []) {
      const isKept = (note: Note): boolean => !isError(note) || !gone.has(nameOf(node, note));
      setNotes(node, node.notes.filter(isKept));
    }
    for (const [name, error] of added) {
      const path = name.replace(/(^|\.)root(\..*)?$/, "");
      const finding: Foreign = { text: error.message || undefined, code: "invalid", cell: cellAt(store, path) };
      addNote(store.form, Object.assign(finding, { error, suffix: name.slice(path.length) }));
    }
  }

  return {
    take,
    tree() {
      const tree = {};
      // The longest names go last, so that a container's error does not replace those inside it.
      for (const [name, error] of [...mine()].sort(([a], [b]) => a.length - b.length)) set(tree, name, { ...error });
      return tree;
    },
    publish() {
      if (isPublishing || !store.form) return;
      take();
      const own = mine();
      const gone = [...seen.keys()].filter((name) => !own.has(name));
      isPublishing = true;
      try {
        // Clearing a name clears all below it.
        if (gone.length) seen = (form.clearErrors(gone), flatten(form.getErrors()));
        for (const [name, error] of own) if (!isSame(error, seen.get(name))) form.setError(name, error);
        seen = own;
      } finally {
        isPublishing = false;
      }
    },
  };
}
