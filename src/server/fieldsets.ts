// Finding what is inside a disabled fieldset. As in HTML, only the fieldset's first `<legend>` child is exempt.
import { attributeOf, tagsOf, type Tag } from "./html-tags.ts";
import { MARK_TAG } from "./marks.ts";

/** For each id, whether its element is disabled by a fieldset. For each name, whether all of its controls are. */
export interface Fieldsets {
  readonly ids: ReadonlyMap<string, boolean>;
  readonly names: ReadonlyMap<string, boolean>;
}

interface OpenElement {
  readonly name: string;
  /** A fieldset further out disables this element. */
  readonly isDisabled: boolean;
  /** The element is a disabled fieldset. */
  readonly disables: boolean;
  hasLegend?: boolean;
}

const VOID = /^(area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
/** The elements that post their `name`. A custom element may. */
const CONTROL = /^(button|input|select|textarea)$|-/;
/** The end tags that also end a fieldset which was left open inside their element. A browser ignores the others there. */
const BLOCK =
  /^(article|aside|blockquote|dd|details|dialog|div|fieldset|figure|footer|header|li|main|nav|section|td|th)$/;

function close(open: OpenElement[], name: string): void {
  const index = open.findLastIndex((other) => other.name === name || (other.name === "fieldset" && !BLOCK.test(name)));
  if (open[index]?.name === name) open.length = index;
}

function enter(tag: Tag, parent: OpenElement | undefined): OpenElement {
  const { name } = tag;
  const isFirstLegend = name === "legend" && !!parent && !parent.hasLegend;
  if (isFirstLegend) parent.hasLegend = true;
  return {
    name,
    isDisabled: !!parent && (parent.isDisabled || (parent.disables && !isFirstLegend)),
    disables: name === "fieldset" && attributeOf(tag, "disabled") !== undefined,
  };
}

/** `undefined` if the HTML has no disabled fieldset. */
export function scanFieldsets(html: string): Fieldsets | undefined {
  if (!/<fieldset[^<]*disabled/i.test(html)) return undefined;
  const ids = new Map<string, boolean>();
  const names = new Map<string, boolean>();
  const open: OpenElement[] = [];
  let hasDisabled = false;
  for (const tag of tagsOf(html)) {
    // The page has no markers, so a legend inside one is still a child of the fieldset around it.
    const isMark = tag.name === MARK_TAG;
    if (tag.isEnd) {
      if (!isMark) close(open, tag.name);
      continue;
    }
    const element = enter(tag, open.at(-1));
    hasDisabled ||= element.disables;
    const id = attributeOf(tag, "id");
    const name = CONTROL.test(tag.name) ? attributeOf(tag, "name") : undefined;
    if (id) ids.set(id, element.isDisabled || !!ids.get(id));
    if (name) names.set(name, element.isDisabled && (names.get(name) ?? true));
    if (!isMark && !VOID.test(tag.name)) open.push(element);
  }
  return hasDisabled ? { ids, names } : undefined;
}

/** Whether a fieldset disables the input or command with this client ID. `undefined` if the HTML does not show it. */
export function disablesControl({ ids, names }: Fieldsets, clientId: string): boolean | undefined {
  return ids.get(clientId) || (names.get(clientId) ?? ids.get(clientId));
}
