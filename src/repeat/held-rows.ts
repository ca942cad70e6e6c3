// The rows that a repeat shows although they fail its `filter`: the one that the user is typing in, and those that were
// revealed to show a fault or to take the focus.
import { whenPointerIsUp } from "../core/base/user.ts";
import { hasTypedText } from "../core/merge/identify.ts";
import { hasError, subscribeToMessages } from "../core/messages/messages.ts";
import { rowAt } from "../core/search/search.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { collect, isInput } from "../core/tree/node.ts";
import type { Cell, RepeatNode, ViewNode } from "../core/types.ts";
import { domElementOf } from "../naming/elements.ts";

/** A revealed row is "awaitingFocus" until the focus next moves, since it gets the focus only once it is rendered. */
type Reason = "typing" | "awaitingFocus" | "revealed";

export interface HeldRows {
  /** Goes up whenever a row is revealed or let go. */
  version: number;
  /** Whether a row that fails the filter is shown. One that the user is typing in is held from now on. */
  holds(row: Cell): boolean;
  reveal(row: Cell): void;
  /** Watches the focus and the messages, and calls `listener` when `version` changes. Returns the way to stop. */
  subscribe(listener: () => void): () => void;
}

/** What lists usually have around a row. That is the only sign that a button of the app's own belongs to the row. */
const ROW_ELEMENT = "tr, li, [role=row], [role=listitem]";

function holdsFocus(node: ViewNode): boolean {
  const element = domElementOf(node);
  return !!element?.contains(element.ownerDocument.activeElement);
}

function isBesideFocusedButton(node: ViewNode): boolean {
  const element = domElementOf(node);
  const focused = element?.ownerDocument.activeElement;
  return (
    !!element && !!focused?.matches("button, a, [role=button]") && !!focused.closest(ROW_ELEMENT)?.contains(element)
  );
}

export function createHeldRows(repeat: RepeatNode): HeldRows {
  const reasons = new Map<Cell, Reason>();
  let onChange: (() => void) | undefined;

  // A post's edit may have made its row fail the filter. The server has to read that row, and show it again.
  if (repeat.root.host ?? repeat.store?.restored) {
    for (const row of repeat.list.rows) if (row.added ?? hasTypedText(row)) reasons.set(row, "typing");
  }

  function someInside(row: Cell, matches: (node: ViewNode) => boolean): boolean {
    const node = row.removed ? undefined : rowAt(repeat, +row.key);
    return !!node && collect(node, matches).length > 0;
  }

  function announce(): void {
    held.version++;
    onChange?.();
  }

  function release(): void {
    const { size } = reasons;
    for (const [row, reason] of reasons) {
      const keepsRow = (node: ViewNode): boolean =>
        holdsFocus(node) || isBesideFocusedButton(node) || (reason === "revealed" && hasError(node));
      if (reason !== "awaitingFocus" && !someInside(row, keepsRow)) reasons.delete(row);
    }
    if (reasons.size < size) announce();
  }

  function onFocusMove({ type, relatedTarget }: FocusEvent): void {
    // If another element is about to get the focus, its own event follows.
    if (!reasons.size || (type === "focusout" && relatedTarget)) return;
    for (const [row, reason] of reasons)
      if (reason === "awaitingFocus" && type === "focusin") reasons.set(row, "revealed");
    whenPointerIsUp(release);
  }

  function onMessagesChange(): void {
    // Validation takes a row's old messages away before it shows the new ones.
    if ([...reasons.values()].includes("revealed")) afterCommit(repeat, releaseLater);
  }
  const releaseLater = (): void => whenPointerIsUp(release);

  const held: HeldRows = {
    version: 0,
    holds(row) {
      if (!reasons.has(row) && someInside(row, (node) => isInput(node) && holdsFocus(node))) reasons.set(row, "typing");
      return reasons.has(row);
    },
    reveal(row) {
      reasons.set(row, "awaitingFocus");
      announce();
    },
    subscribe(listener) {
      onChange = listener;
      const events = ["focusin", "focusout"] as const;
      for (const type of events) document.addEventListener(type, onFocusMove);
      const stopWatching = subscribeToMessages(repeat.root, onMessagesChange);
      return () => {
        for (const type of events) document.removeEventListener(type, onFocusMove);
        stopWatching();
      };
    },
  };
  return held;
}
