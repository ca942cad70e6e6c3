// Finding what a post has typed into rows that the view does not have, or does not render.
import { formatText } from "../core/base/texts.ts";
import { labelOf, numberedRow } from "../core/messages/format.ts";
import { clientIdOf, settingsOf } from "../core/tree/node.ts";
import type { LocatedError, RepeatNode, ViewNode } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import { holdsSecret } from "../core/values/secret.ts";
import type { LostRow } from "../post/lost-rows.ts";

import { PRESSED } from "../post/protocol.ts";
import type { Plan } from "./plan-rows.ts";
import type { PostedView } from "./posted-view.ts";
import { isUnedited, namedRows } from "./posted.ts";

/** Naming such a row costs the sender two bytes, and its message holds nothing that was typed. */
const MAX_UNSENT_MESSAGES = 20;

export interface ListError extends LocatedError {
  /** The list's path, which holds in later renders too. */
  readonly at: string;
}

/** Why a post cannot be saved as it is. */
export interface Mismatch {
  /** The post was made for other rows than the view has. */
  readonly isStale: boolean;
  readonly lostRows: readonly LostRow[];
  /** About the lists that do not have just the rows that the post asked for, for other reasons. */
  readonly errors: readonly ListError[];
  /** The rows that are still there but not rendered, with the rendered ones, by the client ID of their repeat. */
  readonly rowsToRead: ReadonlyMap<string, readonly number[]>;
}

interface Unread {
  readonly rows: readonly Required<LostRow>[];
  readonly rowsToRead: readonly number[] | undefined;
  /** The repeat renders none of the rows that the page has posted, but others. */
  readonly isOtherPage: boolean;
}

/** The posted rows of a repeat that no rendered row has taken, except those that are known to be unedited. */
function unreadRows(view: PostedView, repeat: RepeatNode): Unread {
  const branch = view.placeOf(repeat)?.branch;
  const named = namedRows(repeat, branch);
  const segments = view.segmentsOf(repeat);
  const rendered = view.layout.rowsOf(repeat).map(({ item }) => +item.key);
  const read = new Set(rendered.map((index) => segments[index]));
  // A browser posts nothing from a disabled fieldset, which server HTML cannot know when it hashes a row's text.
  const listed = repeat.inDisabledFieldset ? [] : (view.pageRepeatOf(repeat)?.rows ?? []);
  const hashes = new Map(listed.map(([segment, text]) => [segment, text]));
  const indexes = new Map(segments.map((segment, index) => [segment, index]));

  const passing = repeat.filteredRows && new Set(repeat.filteredRows.map(({ key }) => key));
  const toRead: number[] = [];
  const rows = [...new Set([...hashes.keys(), ...named])].flatMap((segment, position) => {
    if (read.has(segment)) return [];
    const posted = branch?.below.get(segment);
    const texts = posted?.texts() ?? [];
    if (isUnedited(posted, hashes.get(segment)) && !texts.some(([, text]) => text === PRESSED)) return [];
    const index = indexes.get(segment);
    // The state must not bring back a row that the filter leaves out, or the next post would have it again.
    if (index !== undefined && (!passing || passing.has(index))) toRead.push(index);
    return {
      index: repeat.props.idBy !== "key" && /^\d{1,9}$/.test(segment) ? +segment : position,
      texts: texts.map(([name, text]) => [name.split(settingsOf(repeat).separator).at(-1) ?? name, text] as const),
    };
  });
  return {
    rows,
    rowsToRead: toRead.length ? [...rendered, ...toRead].sort((a, b) => a - b) : undefined,
    isOtherPage: !repeat.filteredRows && !!rendered.length && !!named.length && !named.some((name) => read.has(name)),
  };
}

/** A list that nobody could have edited may change freely. */
function isInDoubt({ match, posted }: Plan): boolean {
  const { given, named, memory, pageList } = posted;
  return !!pageList?.deleted?.length || (match.isDoubtful && !!(given ?? (named.length || memory.hadInputs)));
}

/** Returns the function that leaves out of a row's texts what a message must not repeat. */
function withoutSecrets(view: PostedView, nodes: readonly ViewNode[]): (row: Required<LostRow>) => LostRow {
  const ownSecrets = nodes.filter((node) => node.kind === "input" && holdsSecret(node)).map(({ id }) => id);
  const secrets = new Set([...ownSecrets, ...(view.post.page?.secrets ?? [])]);
  // A page of 0.1.0 does not name its secrets, and the list may have no row left that would show them.
  const isSecret = (id: string): boolean => secrets.has(id) || /password/i.test(id);
  return ({ index, texts }) => ({
    index,
    texts: texts.filter(([id, text]) => text && text !== PRESSED && !isSecret(id)),
  });
}

function errorsIn({ posted, rows, exceededMax, remade, lacksRowEdits }: Plan): ListError[] {
  const { repeat } = posted;
  const at = boundPathOf(repeat) ?? "";
  const settings = settingsOf(repeat);
  const errors: ListError[] = rows.flatMap((row, index) =>
    remade.has(row) ? { at: "", text: formatText({ code: "remadeRow" }, numberedRow(index, settings), settings) } : [],
  );
  if (exceededMax !== undefined) errors.push({ at, code: "maxItems", limit: exceededMax });
  if (lacksRowEdits) {
    errors.push({ at: "", text: formatText({ code: "lockedRows" }, labelOf(repeat), settings) });
  }
  return errors;
}

/**
 * The rows that each repeat has to render in order to read the post's own new rows, where those are past its page.
 * Only the poster has them, so they are no sign of a stale post.
 */
export function newRowsToRead(view: PostedView): Map<string, readonly number[]> {
  const rowsToRead = new Map<string, readonly number[]>();
  for (const repeat of view.layout.repeats.filter(({ showRow, boundCell }) => showRow && boundCell)) {
    const rendered = new Set(view.layout.rowsOf(repeat).map(({ item }) => +item.key));
    const posted = view.placeOf(repeat)?.branch?.below;
    const unread = view
      .segmentsOf(repeat)
      .flatMap((segment = "", index) =>
        repeat.list.rows[index]?.added && posted?.has(segment) && !rendered.has(index) ? index : [],
      );
    if (unread.length)
      rowsToRead.set(
        clientIdOf(repeat),
        [...rendered, ...unread].sort((a, b) => a - b),
      );
  }
  return rowsToRead;
}

/** Call once the view and the post agree. */
export function findMismatch(view: PostedView, nodes: readonly ViewNode[]): Mismatch | undefined {
  const plans = view.layout.lists.flatMap((list) => view.planOf(list) ?? []);
  const unsent = plans.flatMap(({ posted }) => posted.pageList?.unsent?.map((index) => ({ index })) ?? []);
  const errors = plans.flatMap(errorsIn);
  let isStale = unsent.length > 0 || plans.some(isInDoubt);
  const unread: Required<LostRow>[] = [];
  const rowsToRead = new Map<string, readonly number[]>();

  for (const repeat of view.layout.repeats) {
    // Items without keys are no records. They may follow the form's values, and take their inputs with them.
    if (!view.placeOf(repeat) || !(repeat.boundCell ?? view.pageRepeatOf(repeat))) continue;
    const found = unreadRows(view, repeat);
    const plan = view.planOf(repeat.list);
    const isCut = plan?.exceededMax !== undefined || plan?.lacksRowEdits;
    isStale ||= !isCut && (found.rows.length > 0 || found.isOtherPage);
    for (const row of found.rows) unread.push(row);
    if (found.rowsToRead) rowsToRead.set(clientIdOf(repeat), found.rowsToRead);
  }
  if (!isStale && !errors.length) return undefined;
  const lostRows = unread.map(withoutSecrets(view, nodes)).filter(({ texts }) => texts?.length);
  return { isStale, lostRows: [...lostRows, ...unsent.slice(0, MAX_UNSENT_MESSAGES)], errors, rowsToRead };
}
