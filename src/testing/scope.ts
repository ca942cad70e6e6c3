import { extendId, type IdOptions, resolveIdOptions, type Segment } from "./client-id.ts";
import * as probes from "./probes.ts";
import type { Choice, Found } from "./probes.ts";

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

/** What a test tool must do for a scope. `E` is its kind of element. */
export interface Tool<E> {
  ask<Args extends string[], Answer>(
    probe: (root: ParentNode, ...args: Args) => Answer,
    ...args: Args
  ): Promise<Answer>;
  /** Says whether the condition came true in time. */
  until(condition: () => Promise<boolean>, timeout: number): Promise<boolean>;
  click(element: E): Promise<unknown>;
  replaceText(element: E, text: string): Promise<unknown>;
  toggleOption(select: E, option: E, chosen: boolean): Promise<unknown>;
}

const listed = (texts: string[]): string =>
  texts
    .slice(0, 20)
    .map((text) => `"${text}"`)
    .join(", ") + (texts.length > 20 ? ", …" : "");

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
    this.#timeout = options.timeout ?? 10_000;
  }

  /** The client ID of this scope, or of something in it. */
  id(...segments: Segment[]): string {
    return extendId(this.#id, segments, this.#separator);
  }

  /** The scope of a container or row in this one: `form.in("rows", 2)`. */
  in(...segments: Segment[]): Scope<E> {
    return this.#at(this.id(...segments));
  }

  /** Replaces an input's text, key by key. */
  async type(path: Path, text: string, options?: ActOptions): Promise<void> {
    const { element, readOnly } = await this.#findEnabled(path);
    if (readOnly) throw new Error(`Facetry: "${this.#idOf(path)}" is read-only, so it cannot be typed in.`);
    await this.#tool.replaceText(element, text);
    await this.#settle(options);
  }

  /** Chooses by label in a select, radio group or checkbox group. Where several can be chosen, the rest are cleared. */
  async choose(path: Path, labels: string | readonly string[], options?: ActOptions): Promise<void> {
    const id = this.#idOf(path);
    const wanted = [labels].flat();
    const choices = await this.#findChoices(id, wanted);
    const multiple = choices.some((choice) => choice.multiple);
    if (!multiple && wanted.length !== 1) throw new Error(`Facetry: "${id}" takes one choice, not ${wanted.length}.`);
    const targets = wanted.map((label) => choices.find((choice) => choice.label === label));
    const changes = choices.filter((choice) => (targets.includes(choice) ? !choice.chosen : multiple && choice.chosen));
    const locked = changes.find((choice) => choice.disabled);
    if (locked) throw new Error(`Facetry: the choice "${locked.label}" of "${id}" is disabled.`);
    for (const { element, select, chosen } of changes) {
      await (select ? this.#tool.toggleOption(select, element, !chosen) : this.#tool.click(element));
    }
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

  /** The labels of what is chosen in a select, radio group or checkbox group. */
  async chosen(path: Path): Promise<string[]> {
    const choices = await this.#findChoices(this.#idOf(path), []);
    return choices.filter((choice) => choice.chosen).map((choice) => choice.label);
  }

  /** The first message shown for a component, if any. With no path, for this scope's own container. */
  async message(path: Path = []): Promise<string | undefined> {
    return (await this.messages(path))[0];
  }

  /** The messages shown for a component: several where its `<Message>` has `all`. */
  async messages(path: Path = []): Promise<string[]> {
    const id = this.#idOf(path);
    return (await this.#tool.ask(probes.listMessages)).find(([owner]) => owner === id)?.[1] ?? [];
  }

  /** The first message of each component in this scope that shows one, by client ID. */
  async allMessages(): Promise<Record<string, string>> {
    const shown = await this.#tool.ask(probes.listMessages);
    return Object.fromEntries(shown.flatMap(([id, [text]]) => (text && this.#holds(id) ? [[id, text]] : [])));
  }

  /** The scopes of a repeat's rendered rows, in document order. A row is known by the IDs of the elements in it. */
  async rows(path: Path = []): Promise<Scope<E>[]> {
    const repeatId = this.#idOf(path);
    const prefix = repeatId + this.#separator;
    const rows = new Set<string>();
    for (const id of await this.#tool.ask(probes.listRowIds, repeatId, this.#separator)) {
      const [segment, ...rest] = id.slice(prefix.length).split(this.#separator);
      // An id right below the repeat is not a row's: it belongs to the repeat's `empty` content.
      if (segment && (rest.some(Boolean) || /^\d+$/.test(segment))) rows.add(segment);
    }
    return Array.from(rows, (segment) => this.#at(prefix + segment));
  }

  /** How many rows a repeat has rendered. */
  async rowCount(path: Path = []): Promise<number> {
    return (await this.rows(path)).length;
  }

  /** The ID of the element that has the focus, wherever it is. */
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

  async #findChoices(id: string, wanted: string[]): Promise<Choice<E>[]> {
    const absent = (choices: Choice<Element>[]): string[] =>
      wanted.filter((label) => !choices.some((choice) => choice.label === label));
    const choices = await this.#poll(
      () => this.#tool.ask(probes.listChoices, id),
      (answer) => answer.length > 0 && absent(answer).length === 0,
    );
    if (choices.length === 0) throw await this.#missing(`no select or group with choices has the ID "${id}"`);
    if (absent(choices).length === 0) return choices as Choice<E>[];
    const labels = choices.map((choice) => choice.label);
    throw new Error(`Facetry: "${id}" does not offer ${listed(absent(choices))}. It offers ${listed(labels)}.`);
  }

  async #missing(problem: string): Promise<Error> {
    const all = (await this.#tool.ask(probes.listIds)).filter((id) => !id.includes("--"));
    const own = all.filter((id) => this.#holds(id));
    const hint = own.length > 0 ? `This scope has ${listed(own)}` : `The page has ${listed(all) || "no IDs"}`;
    return new Error(`Facetry: ${problem}. ${hint}.`);
  }
}
