// Watches an ARIA widget, and opens and closes its popup if it has one.
import { leaveInput, readWidget, type WidgetState } from "./aria-probes.ts";
import { labelsOf } from "./native-choices.ts";
import { actionTimeout, type Tool } from "./tool.ts";

/** How long a combobox with an input gets to show choices after a click. Many show none until there is text, which is no fault. */
const LIST_DELAY = 500;

/** What must stay the same between two reads for a widget to be at rest. */
function fingerprint({ expanded, position, text, chips, choices }: WidgetState<unknown>): string {
  return JSON.stringify([expanded, position, text, chips, choices.map(({ label, chosen }) => [label, chosen])]);
}

export class WidgetPopup<E> {
  readonly tool: Tool<E>;
  readonly id: string;
  readonly timeout: number;
  /** The widget as it was last read. */
  state: WidgetState<E>;
  /** The widget has left the page, as when a choice leads to a wizard's next step. */
  isGone = false;
  /** The labels of all choices that have been on offer, for an error. A filtered list shows only some. */
  readonly offered = new Set<string>();

  constructor(tool: Tool<E>, id: string, timeout: number, state: WidgetState<E>) {
    this.tool = tool;
    this.id = id;
    this.timeout = timeout;
    this.state = state;
  }

  /** Waits until the widget is at rest and the condition holds. Says whether it does. */
  async waitFor(condition: (state: WidgetState<E>) => boolean, timeout = this.timeout): Promise<boolean> {
    await this.#rest();
    if (condition(this.state)) return true;
    await this.tool.until(async () => condition(await this.#read()) || this.isGone, timeout);
    await this.#rest();
    return condition(this.state);
  }

  async open(): Promise<void> {
    if (!this.state.hasPopup || this.state.expanded) return;
    await this.#waitUntilClosed();
    if (this.isGone) throw new Error(`Facetry: "${this.id}" left the page before its list could be opened.`);
    await this.tool.click(this.state.control);
    if (!this.state.isInput && !(await this.waitFor(({ expanded }) => expanded, actionTimeout(this.timeout)))) {
      throw new Error(`Facetry: "${this.id}" did not open when it was clicked: its aria-expanded is not "true".`);
    }
    if (this.state.isInput || this.state.search) await this.waitFor(({ choices }) => choices.length > 0, LIST_DELAY);
    if (this.state.isLoading) await this.waitFor(({ isLoading }) => !isLoading);
  }

  async close(): Promise<void> {
    if (!this.state.hasPopup) return;
    // With the popup closed, Escape would clear some comboboxes, or close a dialog around them.
    if (this.state.expanded) await this.tool.pressEscape(this.state.keyTarget);
    await this.#waitUntilClosed();
    if (!this.state.isInput || this.isGone) return;
    // Leaving the input makes it show its real choice in place of typed text. It also closes MUI's "No options" popup,
    // which has no `aria-expanded`.
    await this.tool.act(leaveInput);
    await this.#rest();
  }

  async #waitUntilClosed(): Promise<void> {
    // A list that fades out still takes all clicks.
    const isClosed = ({ expanded, isPopupShown }: WidgetState<E>): boolean => !expanded && !isPopupShown;
    if (isClosed(this.state) || (await this.waitFor(isClosed, actionTimeout(this.timeout)))) return;
    throw new Error(`Facetry: the list of "${this.id}" did not close, so it could block the next click.`);
  }

  async #rest(): Promise<void> {
    let before: string | undefined;
    const isAtRest = async (): Promise<boolean> => {
      const state = await this.#read();
      const isSame = fingerprint(state) === before;
      before = fingerprint(state);
      return isSame && !state.isMoving;
    };
    await this.tool.until(isAtRest, actionTimeout(this.timeout));
  }

  async #read(): Promise<WidgetState<E>> {
    const state = await readWidget(this.tool, this.id, this.state.popupId);
    this.isGone = !state;
    this.state = state ?? { ...this.state, expanded: false, isPopupShown: false, isMoving: false, choices: [] };
    for (const label of labelsOf(this.state.choices)) this.offered.add(label);
    return this.state;
  }
}
