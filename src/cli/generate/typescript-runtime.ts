// The part of a TypeScript file that does not depend on the manifest.

export const IMPORTS = `import { error, Key, type WebDriver, type WebElement } from "selenium-webdriver";`;

export const RUNTIME = String.raw`type Answer<T> = { value: T; wait?: string; refusal?: string };

/** Runs the steps of SCRIPT in the page, and tries again while the page is not ready for them. */
export class Browser {
  readonly driver: WebDriver;
  readonly timeout: number;

  constructor(driver: WebDriver, timeout: number) {
    this.driver = driver;
    this.timeout = timeout;
  }

  async run<T>(step: string, id: string, texts: string[] = [], then?: (element: WebElement) => unknown): Promise<T> {
    const deadline = Date.now() + this.timeout;
    for (;;) {
      let problem: string;
      try {
        const answer = await this.driver.executeScript<Answer<T>>(SCRIPT, step, id, texts, SEPARATOR);
        if (answer.refusal) throw new Error(answer.refusal);
        if (!answer.wait) {
          if (then && answer.value) await then(answer.value as unknown as WebElement);
          return answer.value;
        }
        problem = answer.wait;
      } catch (thrown) {
        const mayPass =
          thrown instanceof error.ElementClickInterceptedError ||
          thrown instanceof error.ElementNotInteractableError ||
          thrown instanceof error.StaleElementReferenceError;
        if (!mayPass) throw thrown;
        problem = 'Cannot use "' + id + '": ' + thrown.message;
      }
      if (Date.now() > deadline) throw new error.TimeoutError(problem + " (waited " + this.timeout + " ms)");
      await this.driver.sleep(50);
    }
  }
}

/** A row's key or an option's value, as it is written in an ID. */
function encode(key: string | number): string {
  const characters = Array.from(String(key));
  const kept = characters.map((character) => /[\p{L}\p{M}\p{N}_]/u.test(character) && !SEPARATOR.includes(character));
  const encoded = characters.map((character, index) => {
    const isHyphen = character === "-" && SEPARATOR !== "-" && kept[index - 1] && kept[index + 1];
    return kept[index] || isHyphen ? character : "~" + character.codePointAt(0)!.toString(16) + "~";
  });
  return encoded.join("") || "~";
}

/** A form, container or row. It holds only an ID, so it never goes stale. */
export class Part {
  protected readonly _browser: Browser;
  readonly id: string;

  constructor(browser: Browser, id: string) {
    this._browser = browser;
    this.id = id;
  }

  /** Selenium's own element, once it is there. A row, composite or list may have none. */
  element(): Promise<WebElement> {
    return this._browser.run("element", this.id);
  }

  /** Whether an element has this ID now, or an ID inside it. */
  exists(): Promise<boolean> {
    return this._browser.run("exists", this.id);
  }

  /** The first of its own messages, if any. */
  async message(): Promise<string | undefined> {
    return (await this.messages())[0];
  }

  /** Its own messages, or the entries of a summary. Fails if the part does not come. */
  messages(): Promise<string[]> {
    return this._browser.run("messages", this.id);
  }

  /** The first message of this part and of each component inside it, by client ID. */
  async allMessages(): Promise<Record<string, string>> {
    return Object.fromEntries(await this._browser.run<[string, string][]>("allMessages", this.id));
  }

  /** Waits until no form of the page is submitting, validating or running a command. */
  async idle(): Promise<void> {
    await this._browser.run("idle", this.id);
    // The first look may have come between an event and the render that it causes.
    await this._browser.driver.sleep(20);
    await this._browser.run("idle", this.id);
  }

  protected _rowId(index: number): string {
    if (!Number.isSafeInteger(index) || index < 0) throw new Error("A row's index is an integer from 0, not " + index);
    return this.id + SEPARATOR + index;
  }

  protected _keyId(key: string | number): string {
    return this.id + SEPARATOR + encode(key);
  }

  protected _rowIds(): Promise<string[]> {
    return this._browser.run("rowIds", this.id);
  }
}

/** An input, command or other element. An action waits for the element, and afterwards until the page is idle. */
export class Control extends Part {
  /** Replaces the text. A date or time input takes ISO format, such as "2030-12-31". */
  async type(text: string): Promise<void> {
    await this._browser.run("type", this.id, [text], (element) => element.sendKeys(text || Key.BACK_SPACE));
    await this.idle();
  }

  /** Chooses by label in a select, group, listbox or combobox, and clears the other choices. */
  async choose(...labels: string[]): Promise<void> {
    await this._click("open");
    for (let left = await this._browser.run<number>("countChanges", this.id, labels); left > 0; left--) {
      await this._click("open");
      await this._click("change", labels);
    }
    await this.idle();
    await this._browser.run("close", this.id, [], (element) => element.sendKeys(Key.ESCAPE));
  }

  /** Ticks a checkbox, or with false clears it. A radio button cannot be cleared. */
  async check(checked = true): Promise<void> {
    await this._click("check", [checked ? "on" : "off"]);
    await this.idle();
  }

  /** Clicks it. */
  async press(): Promise<void> {
    await this._click("press");
    await this.idle();
  }

  /** The text in an input. */
  value(): Promise<string> {
    return this._browser.run("value", this.id);
  }

  /** The text content of the element. */
  text(): Promise<string> {
    return this._browser.run("text", this.id);
  }

  /** Whether a checkbox is ticked. */
  checked(): Promise<boolean> {
    return this._browser.run("checked", this.id);
  }

  /** The labels of what is chosen. */
  chosen(): Promise<string[]> {
    return this._browser.run("chosen", this.id);
  }

  /** Its label. */
  get label(): Control {
    return new Control(this._browser, this.id + "--label");
  }

  /** The radio button or checkbox of a group that has this value attribute. */
  option(value: string | number): Control {
    return new Control(this._browser, this.id + "--option-" + encode(value));
  }

  private _click(step: string, texts: string[] = []): Promise<unknown> {
    return this._browser.run(step, this.id, texts, (element) => element.click());
  }
}`;
