// Turns a manifest's patterns into the tree of their segments.
import type { IdEntry } from "../../testing/manifest-probe.ts";
import { CommandError, quoted } from "../command.ts";
import { isGenerated } from "../manifest-file.ts";
import { ownerOf } from "./separator.ts";

/** A component, a row, or at the root the page. */
export interface Branch {
  isForm: boolean;
  /** It has an element that a test may type in, press or read. */
  isControl: boolean;
  /** By segment. */
  children: Map<string, Branch>;
  /** A repeat's row. Joined manifests may have the same repeat both by index and by key. */
  rows?: { row: Branch; byIndex: boolean; byKey: boolean };
}

const createBranch = (): Branch => ({ isForm: false, isControl: false, children: new Map() });

/** Why an entry gets no member, or `undefined` if it gets one. */
export function reasonToOmit(entry: IdEntry, separator: string): string | undefined {
  if (isGenerated(entry)) return "a part of it is generated, and may change. Give that component an id";
  const isRegistered = entry.kind === "input" && (entry.id === "" || (entry.path && entry.id.endsWith(separator)));
  return isRegistered ? "it stands for inputs from react-hook-form's register, which have no client ID" : undefined;
}

function descend(parent: Branch, segment: string): Branch {
  if (segment === "{row}" || segment === "{key}") {
    parent.rows ??= { row: createBranch(), byIndex: false, byKey: false };
    parent.rows[segment === "{row}" ? "byIndex" : "byKey"] = true;
    return parent.rows.row;
  }
  const child = parent.children.get(segment) ?? createBranch();
  parent.children.set(segment, child);
  return child;
}

export function buildTree(manifest: IdEntry[], separator: string): Branch {
  const root = createBranch();
  // Sorted, so that the order in which manifests were joined changes no name.
  for (const entry of manifest.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    const owner = ownerOf(entry);
    const segments = owner.split(separator);
    const isMisplaced = (segment: string, index: number): boolean =>
      /\{(row|key)\}/.test(segment) && (index === 0 || !/^\{(row|key)\}$/.test(segment));
    if (segments.some(isMisplaced)) {
      throw new CommandError(
        `${quoted(entry.id)} is not an ID pattern with the separator ${quoted(separator)}: {row} and {key} must be ` +
          "whole segments that follow a repeat's id. Correct the entry, or pass the right --separator.",
      );
    }
    const branch = segments.reduce(descend, root);
    if (entry.kind === "form") branch.isForm = true;
    // A container may have a message too, so a message does not make its owner a control.
    else if (entry.kind !== "message" || owner === entry.id) branch.isControl = true;
  }
  return root;
}
