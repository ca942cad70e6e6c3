import { chooseInWidget, chosenInWidget } from "./aria-choices.ts";
import { WidgetPopup } from "./aria-popup.ts";
import { readWidget } from "./aria-probes.ts";
import { extendId, type IdOptions, resolveIdOptions, type Segment } from "./client-id.ts";
import { enterIsoValue } from "./dates.ts";
import { listed, notOffered } from "./errors.ts";
import { listMessages } from "./message-probe.ts";
import { absentFrom, chooseNative, labelsOf, listChoices, type NativeChoice } from "./native-choices.ts";
import * as probes from "./probes.ts";
import type { Found } from "./probes.ts";
import { DEFAULT_TIMEOUT, type Tool } from "./tool.ts";

/** A component, as seen from a scope: one segment, or several in a list. */
export type Path = Segment | readonly Segment[];

/** The view's separator and namespace, and how long to wait for the page. */
export interface ScopeOptions extends IdOptions {
  /** How long to wait for an element, or for the form to be idle, in milliseconds. Defaults to 10,000. */
  timeout?: number;
}

/** The options of `type`, `choose`, `check` and `press`. */
export interface ActOptions {
  /** `false` returns at once, without waiting until the form is idle. */
  wait?: boolean;
}

/**
 * A page object for one naming container or row. A scope holds only an ID, so it never goes stale. Its actions
 * wait for their element first, and for the form to be idle afterwards.
 */
export class Scope<E> {
  readonly #tool: Tool<E>;
  readonly #id: string;
  readonly #separator: string;
  readonly #timeout: number;

  constructor(tool: Tool<E>, options: ScopeOptions) {
    const { separator, namespace } = resolveIdOptions(options);
    this.#tool = tool;
    this.#id = namespace;
    this.#separator = separator;
    this.#timeout = options.timeout ?? DEFAULT_TIMEOUT;
  }

  /** The client ID of this scope, or of something in it. */
  id(...segments: Segment[]): string {
    return extendId(this.#id, segments, this.#separator);
  }

  /** The scope of a container or row in this one: `form.in("rows", 2)`. */
  in(...segments: Segment[]): Scope<E> {
    return this.#at(this.id(...segments));
  }

  /** Replaces an input's text, key by key. A date or time input takes ISO text, such as `2026-03-04`, in any locale. */
  async type(path: Path, text: string, options?: ActOptions): Promise<void> {
    const id = this.#idOf(path);
    const { element, readOnly, type } = await this.#findEnabled(path);
    if (readOnly) throw new Error(`Facetry: "${id}" is read-only, so it cannot be typed in.`);
    if (!(await enterIsoValue(this.#tool, id, type, text))) await this.#tool.replaceText(element, text);
    await this.#settle(options);
  }

  /**
   * Chooses by label in a select, radio group, checkbox group, or ARIA listbox or combobox. Where several can be chosen,
   * the rest are cleared.
   */
  async choose(path: Path, labels: string | readonly string[], options?: ActOptions): Promise<void> {
    const id = this.#idOf(path);
    const wanted = [labels].flat();
    const found = await this.#findChoices(id, wanted);
    await (Array.isArray(found) ? chooseNative(this.#tool, id, found, wanted) : chooseInWidget(found, wanted));
    await this.#settle(options);
  }

  /** Ticks a checkbox, or with `false` clears it. */
  async check(path: Path, checked = true, options?: ActOptions): Promise<void> {
    if ((await this.checked(path)) !== checked) await this.press(path, options);
  }

  /** Clicks a command, or any other element. */
  async press(path: Path, options?: ActOptions): Promise<void> {
    await this.#tool.click((await this.#findEnabled(path)).element);
    await this.#settle(options);
  }

  /** Waits until the form has no submit, validation or command under way. A scope around forms waits for all of them. */
  async idle(): Promise<void> {
    let busy: string[] = [];
    let idlePolls = 0;
    const isIdle = async (): Promise<boolean> => {
      busy = await this.#tool.ask(probes.listBusy, this.#id, this.#separator);
      if (await this.#tool.isLoading?.()) busy.push("the loading page");
      idlePolls = busy.length > 0 ? 0 : idlePolls + 1;
      // Wait for two idle polls in a row: the first may come between an event and the re-render that it causes.
      return idlePolls > 1;
    };
    if ((await this.#tool.until(isIdle, this.#timeout)) || busy.length === 0) return;
    throw new Error(`Facetry: still busy after ${this.#timeout} ms: ${listed(busy)}.`);
  }

  /** The test tool's own element, once it is there. */
  async element(path: Path): Promise<E> {
    return (await this.#find(path)).element;
  }

  /** Whether the element is in the page now. */
  async has(path: Path): Promise<boolean> {
    return (await this.#tool.ask(probes.findById, this.#idOf(path))) !== null;
  }

  /** The text in an input. */
  async value(path: Path): Promise<string> {
    const { value } = await this.#find(path);
    if (value === null) throw new Error(`Facetry: "${this.#idOf(path)}" holds no value. Use text() or chosen().`);
    return value;
  }

  /** An element's text content, trimmed. */
  async text(path: Path): Promise<string> {
    return (await this.#find(path)).text;
  }

  /** Whether a checkbox is ticked. */
  async checked(path: Path): Promise<boolean> {
    const { checked } = await this.#find(path);
    if (checked === null)
      throw new Error(`Facetry: "${this.#idOf(path)}" is not a checkbox. Use choose() or chosen().`);
    return checked;
  }

  /** The labels of what is chosen in anything that `choose` drives. It opens a combobox to see, and closes it again. */
  async chosen(path: Path): Promise<string[]> {
    const found = await this.#findChoices(this.#idOf(path), []);
    return Array.isArray(found) ? labelsOf(found.filter((choice) => choice.chosen)) : chosenInWidget(found);
  }

  /** The first message shown for a component, if any. With no path, for this scope's own container. */
  async message(path: Path = []): Promise<string | undefined> {
    return (await this.messages(path))[0];
  }

  /** The messages shown for a component: several where its `<Message>` has `all`, or a widget draws its own. */
  async messages(path: Path = []): Promise<string[]> {
    const id = this.#idOf(path);
    return (await this.#tool.ask(listMessages)).find(([owner]) => owner === id)?.[1] ?? [];
  }

  /** The first message of each component in this scope that shows one, by client ID. */
  async allMessages(): Promise<Record<string, string>> {
    const shown = await this.#tool.ask(listMessages);
    return Object.fromEntries(shown.flatMap(([id, [text]]) => (text && this.#holds(id) ? [[id, text]] : [])));
  }

  /** The scopes of a repeat's rendered rows, in document order. A row is known by the IDs of the elements in it. */
  async rows(path: Path = []): Promise<Scope<E>[]> {
    const repeatId = this.#idOf(path);
    const prefix = repeatId + this.#separator;
    const rows = new Set<string>();
    for (const id of await this.#tool.ask(probes.listRowIds, repeatId, this.#separator)) {
      // What follows "--" names a part, such as an option. With the separator "-" it would pass for more segments.
      const [segment, ...rest] = id.slice(prefix.length).replace(/--.*/, "").split(this.#separator);
      // An id right below the repeat is not a row's: it belongs to the repeat's `empty` content.
      if (segment && (rest.some(Boolean) || /^\d+$/.test(segment))) rows.add(segment);
    }
    return Array.from(rows, (segment) => this.#at(prefix + segment));
  }

  /** How many rows a repeat has rendered. */
  async rowCount(path: Path = []): Promise<number> {
    return (await this.rows(path)).length;
  }

  /** The ID of the element that has the focus, wherever it is. In a radio or checkbox group, that is an option. */
  async focused(): Promise<string | undefined> {
    return (await this.#tool.ask(probes.focusedId)) ?? undefined;
  }

  #at(id: string): Scope<E> {
    return new Scope(this.#tool, { namespace: id, separator: this.#separator, timeout: this.#timeout });
  }

  #idOf(path: Path): string {
    return this.id(...[path].flat());
  }

  #holds(id: string): boolean {
    return !this.#id || id === this.#id || id.startsWith(this.#id + this.#separator);
  }

  async #settle({ wait = true }: ActOptions = {}): Promise<void> {
    if (wait) await this.idle();
  }

  /** Reads until the answer is good or the time is up, and returns the last answer. */
  async #poll<T>(read: () => Promise<T>, isGood: (answer: T) => boolean): Promise<T> {
    let answer = await read();
    if (!isGood(answer)) await this.#tool.until(async () => isGood((answer = await read())), this.#timeout);
    return answer;
  }

  async #find(path: Path, isReady: (found: Found<Element>) => boolean = () => true): Promise<Found<E>> {
    const id = this.#idOf(path);
    const found = await this.#poll(
      () => this.#tool.ask(probes.findById, id),
      (answer) => answer !== null && isReady(answer),
    );
    if (!found) throw await this.#missing(`no element has the ID "${id}"`);
    // The tool has replaced each DOM element in the answer by its own kind, such as Selenium's `WebElement`.
    return found as Found<E>;
  }

  async #findEnabled(path: Path): Promise<Found<E>> {
    const found = await this.#find(path, ({ disabled }) => !disabled);
    if (found.disabled) throw new Error(`Facetry: "${this.#idOf(path)}" is disabled.`);
    return found;
  }

  /** Finds native choices that include the wanted ones, or else an ARIA widget. A closed combobox has no choices yet. */
  async #findChoices(id: string, wanted: string[]): Promise<NativeChoice<E>[] | WidgetPopup<E>> {
    const read = async (): Promise<NativeChoice<E>[] | WidgetPopup<E>> => {
      const choices = (await this.#tool.ask(listChoices, id)) as NativeChoice<E>[];
      const state = choices.every((choice) => choice.hidden) && (await readWidget(this.#tool, id));
      const isReady = state && (state.hasPopup || state.choices.length > 0);
      return isReady ? new WidgetPopup(this.#tool, id, this.#timeout, state) : choices;
    };
    const found = await this.#poll(
      read,
      (answer) => !Array.isArray(answer) || (answer.length > 0 && absentFrom(answer, wanted).length === 0),
    );
    if (!Array.isArray(found)) return found;
    if (found.length === 0) throw await this.#missing(`no select or group with choices has the ID "${id}"`);
    const absent = absentFrom(found, wanted);
    if (absent.length > 0) throw notOffered(id, absent, labelsOf(found));
    return found;
  }

  async #missing(problem: string): Promise<Error> {
    const all = (await this.#tool.ask(probes.listIds)).filter((id) => !id.includes("--"));
    const own = all.filter((id) => this.#holds(id));
    const hint = own.length > 0 ? `This scope has ${listed(own)}` : `The page has ${listed(all) || "no IDs"}`;
    return new Error(`Facetry: ${problem}. ${hint}.`);
  }
}
