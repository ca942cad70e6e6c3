// The three structures that everything else works on: the component tree, the data tree, and a form's store.
import type { Converter } from "./converter.ts";
import type { Maybe } from "./maybe.ts";
import type { Handle, MessageData, Rows, Severity, Submission, Validate, ValueChange } from "./public.ts";
import type { Key, Opened, Rule } from "./rule.ts";
import type { Fault, Texts } from "./texts.ts";

export interface Settings {
  readonly separator: string;
  readonly locale: string;
  readonly texts: Partial<Texts>;
  readonly strictIds: boolean;
}

/** Kinds that only point at other components. They have no place in searches. */
export type LinkKind = "label" | "message" | "attach" | "listener";
export type Kind = Handle["kind"] | LinkKind;

/** What the core needs of a DOM element or a widget. */
export interface Element {
  focus?(): void;
  matches?(selector: string): boolean;
  compareDocumentPosition?(other: never): number;
  readonly textContent?: string | null;
  readonly ownerDocument?: { readonly activeElement: { matches(selector: string): boolean } | null } | null;
}

/** The props that the core reads. Each kind of component has a few of them. */
export interface Props {
  id?: string;
  name?: string;
  for?: string;
  label?: string;
  validate?: Validate<never>;
  validatorMessage?: string;
  constraints?: "always" | "afterChildren";

  converter?: unknown;
  converterMessage?: string;
  required?: boolean;
  requiredMessage?: string;
  disabled?: boolean;
  readOnly?: boolean;
  immediate?: boolean;
  debounce?: number;
  onValueChange?(change: ValueChange<unknown>): void;

  action?: unknown;
  /** A command has an `onClick`. */
  hasOnClick?: boolean;
  /** The id of the `<form>` that a command belongs to, if it does not stand in it. */
  form?: string;
  execute?: string;
  render?: string;
  resetValues?: boolean;
  default?: boolean;
  /** Makes an `AddRow`'s item. */
  newItem?(): unknown;
  globalOnly?: boolean;

  prependId?: boolean;
  unrendered?: "skip" | "validate";
  onSubmit?(values: never, submission: Submission): unknown;
  onInvalid?(errors: Record<string, string>): void;
  onError?(error: unknown): void;

  rowKey?(item: never): string | number;
  idBy?: "index" | "key";
  validateRows?: "shown" | "all";
  onReveal?(): void;
  onRefresh?(): void;
}

/** How an input's raw content and its value relate. */
export interface Field {
  /** The raw content of an empty input: `""`, `false` or `[]`. */
  readonly blank: unknown;
  /** `undefined` when the raw content is the value. */
  readonly converter: Converter<unknown, unknown> | undefined;
  /** The raw content as it was last rendered. */
  readonly raw: unknown;
  offers?(value: unknown): boolean;
  /** The raw content for what a browser posted under the input's name. */
  decode?(posted: readonly (string | File)[]): unknown;
  /** The element's content if something changed it behind React's back, else `undefined`. */
  read?(element: never, raw: never): unknown;
}

/** One mounted component. It is in the tree while `attached`. */
export interface Node {
  readonly kind: Kind;
  /** The last segment of the client ID. A row that goes by index has a private one, which starts with `#`. */
  readonly id: string;
  readonly parent: Node | undefined;
  /** The nearest naming container above. */
  readonly scope: Node | undefined;
  /** Render order, for components that the DOM cannot place. */
  readonly serial: number;
  root: Node;
  /** The nearest `ViewRoot`, which holds the `settings`. */
  view: Node;
  settings?: Settings;
  props: Props;
  /** It is a naming container. */
  naming: boolean;
  generated?: boolean;
  /** The root that stands in for a missing `ViewRoot`. */
  implicit?: boolean;
  /** What errors call it, if not its kind. */
  title?: string;

  attached: boolean;
  /** Its passive effects are mounted. If it is not attached all the same, it is behind a Suspense fallback. */
  hasEffects?: boolean;
  /** Those of its children that are behind a Suspense fallback. */
  loadingChildren?: Set<Node>;
  /** It belongs to a row that is out of the window: unmounted, but still in the tree. */
  parked?: boolean;
  /** The returning component that has taken over a parked node whose id is generated. */
  heir?: string | undefined;
  children?: Set<Node>;
  /** A naming container's components by id. */
  members?: Map<string, Node>;
  /** The same for those of its forms that have `prependId={false}`. */
  adopted?: Map<string, Node>;
  /** Its components with `rendered={false}`. */
  unrendered?: Set<Node>;
  /** A composite with an unrendered facet, whose content cannot be known. */
  veiled?: boolean;
  facetNames?: readonly string[];
  targetNames?: readonly string[];
  slot?: Map<unknown, unknown>;
  element?: Element | null;
  handle?: Handle;

  version: number;
  refreshes?: number;
  rerender?(): void;
  /** Asks for `settle` to be called after React's next commit. Returns `false` if it cannot. */
  wake?(): boolean;

  store: Store | undefined;
  /** The value that names below it are relative to. */
  cell: Cell | undefined;
  /** `cell` is its own, not just the enclosing one. */
  bound: boolean;
  /** It is bound, attached, and neither disabled nor read-only. */
  active: boolean;
  /** It was active, or for a container attached, when things last settled. */
  present?: boolean;
  /** An input inside a disabled fieldset. */
  fenced?: boolean;
  /** A repeat's list or a row's item. With `items` it is private, and not the `cell`. */
  data?: Cell;
  rows?: Rows<unknown>;
  /** A repeat that shows only some rows brings this one into view. */
  showRow?(index: number): void;
  /** What a form does when it has no `onSubmit`, given the command that was pressed: its native `action`. */
  send?: ((source: Node) => unknown) | undefined;
  /** Finds the form that a command's `form` attribute names. */
  findForm?: (() => Node | undefined) | undefined;
  /** A command outside a form would ignore a press, because the form that it runs is busy. */
  isBlocked?: boolean;
  /** A row command's work, in place of an action. */
  editRows?(): void;
  field?: Field;
  /** A composite's published components by name. Without a name, the default ones. */
  published?(name?: string): Node[] | undefined;

  /** What a link or a constraint points at, and the links that point at a component. */
  targets?: readonly Node[];
  links?: Node[];
  /** Has a link look for its targets again. */
  relink?(link: Node): void;
  /** A label's text, and the client ID that it was last rendered for. */
  text?: string;
  shownFor?: string;
  /** An input that `<label for>` cannot name, such as a group, and that points at its label instead. */
  wantsLabel?: boolean;

  check?: Check | undefined;
  /** Its verdict has been shown, so changes keep it up to date. */
  live?: boolean;
  /** Its constraints were last held back by something inside it. */
  held?: boolean;
  /** A command's run or action has not ended. */
  pending?: boolean;
  notes: readonly Note[];
  /** What its checks found, and the components that show it. */
  posted?: { findings: readonly Finding[]; places: Node[] } | undefined;

  /** On a root: the components with notes, who wants to know of them, and the inspector's ear. */
  noted?: Set<Node>;
  readers?: Set<() => void>;
  /** On a root: the root that it is rendered inside, and the roots inside it. */
  outer?: Node | undefined;
  inner?: Set<Node>;
  trace?(event: TraceEvent): void;
  /** On a root that is rendered on a server, where no effect runs: it is told of components as they render. */
  host?: Host | undefined;
}

/** A server that is decoding a post. */
export interface Host {
  add(node: Node, rendered: boolean): void;
  /** Puts what is known of the post so far into a new store. `key` tells the view's forms apart. */
  seed(store: Store, key: string): void;
}

/** What a server found, for the renders before components are attached and can find each other. */
export interface Restored {
  /** Gives a new node its text and messages. */
  prepare(node: Node): void;
  /** What a summary showed, given its key. */
  summary(link: Node, key: string): readonly SummaryItem[];
}

export interface SummaryItem extends MessageData {
  /** The client ID that it links to. */
  readonly target?: string | undefined;
}

/** What was typed, and how converting it went. */
export interface Edit {
  readonly raw: unknown;
  /** The id of the input it was typed into. Other inputs on the same value show the formatted draft. */
  readonly by: string;
  /** The other inputs that were on the value then. In another naming container, one may have the same id. */
  others?: readonly Node[];
  /** The client ID of the input it was posted from, which stands in for `others` until those are attached. */
  postedAs?: string | undefined;
  /** The locale and the converter that it was read with. */
  locale: string;
  converter?: Field["converter"];
  /** How often its input has returned to it since the user last did anything. */
  returns?: { readonly userActions: number; count: number };
  fault?: Fault | undefined;
  converting?: Promise<void> | undefined;
  controller?: AbortController;
}

/** One place in the values. Values are immutable, and a row's cell keeps its identity wherever the row goes. */
export interface Cell {
  readonly serial: number;
  readonly parent: Cell | undefined;
  /** The row that an unbound input's cell lives and dies with. */
  anchor?: Cell | undefined;
  key: Key;
  /** The draft. */
  value: unknown;
  /** The default value, for `dirty`. */
  initial: unknown;
  version: number;
  kids: Map<string, Cell> | undefined;
  rows: readonly Cell[] | undefined;
  rowKey?: ((item: never) => string | number) | undefined;
  /** What a row goes by when its repeat has no `rowKey`, and the next one that a list hands out. */
  autoKey?: number;
  nextKey?: number;
  /** The id of the `AddRow` that made this row, and the item that it began with. */
  added?: { readonly by: string; readonly item: unknown };
  removed?: boolean;
  /** The store's `revision` when a row without a key was last given another item because of its position alone. */
  reassignedAt?: number;

  /** The attached components bound to it, and how many active ones are at or below it. */
  nodes: readonly Node[];
  count: number;
  listeners?: Set<() => void>;

  edit?: Edit | undefined;
  /** The committed value, while the draft is an edit that has not passed. */
  committed?: { value: unknown } | undefined;
  touched?: boolean;
  /** What an object or a list was, `undefined` or `null`, before an edit inside it brought it into being. */
  vacant?: { value: unknown } | undefined;

  shape?: { of: Rule; rule: Rule | undefined };
  opened?: { rule: Rule; version: number; parts: Opened | undefined };
  /** The container that last checked it without being bound to it, and whose verdict therefore depends on it. */
  owner?: Node;
  tally?: Tally | undefined;
  check?: Check | undefined;
}

/** The outputs of a long list's rows, and the indexes of those that have to be looked at again. */
export interface Tally {
  readonly rows: readonly Cell[];
  readonly outputs: unknown[];
  readonly open: Set<number>;
}

/** A fault and where it belongs. With neither `node` nor `cell`, at the component that found it. */
export interface Finding extends Fault {
  node?: Node | undefined;
  cell?: Cell | undefined;
  /** The input whose label it uses, if not the one that shows it. */
  about?: Node | undefined;
}

export interface Note {
  readonly finding: Finding;
  readonly severity: Severity;
  /** The component whose check found it. `undefined` when it came from an action or from `setError`. */
  readonly source?: Node;
}

export interface Verdict {
  /** `unknown` when something it depends on has not been checked, and `stale` when it was overtaken. */
  readonly status: "passed" | "failed" | "unknown" | "stale";
  /** The schema's output, or the best stand-in for it. */
  readonly output?: unknown;
  readonly findings: readonly Finding[];
  /** Faults in unrendered values. They fail the form but hold back no constraint. */
  readonly strays?: readonly Finding[] | undefined;
}

/** A check that has run or is running. It stands until something it depends on changes. */
export interface Check {
  verdict: Maybe<Verdict>;
  stale?: boolean;
  /** User code of its own answered with a promise, so it is too costly to repeat without a reason. */
  isAsync?: boolean;
  cancel?: (() => void) | undefined;
  controller?: AbortController;
}

/** Where the draft really lives. */
export interface Model {
  write(path: string, value: unknown): void;
  touch(path: string): void;
  /** Brings the store up to date with changes that it was not told of. */
  pull(): void;
  /** Hears that messages, or the paths of their rows, may have changed. */
  report(): void;
  /** Hears that a verdict may have changed. */
  changed(): void;
  /** Wraps a run of the whole form. `act` is called if `validate` passed, and says whether the action succeeded. */
  submit(validate: () => Promise<boolean>, act: () => Promise<boolean>): Promise<void>;
}

export type Mode = "onSubmit" | "onBlur" | "onChange" | "onTouched" | "all";

/** The rows that lists had before they were first edited. */
export type Journal = Map<Cell, readonly Cell[]>;

/** The values at some moment, and the rows that their lists had then. A list that is not in `rows` still has those. */
export interface Version {
  readonly values: unknown;
  readonly rows: Journal;
}

/** An action that was given the values, and has not ended. */
export interface Save {
  sent: Version;
  /** What was sent before it. That counts again if this one fails. */
  readonly previous: Version | undefined;
  /** The data that was loaded when it began. */
  readonly loaded: Version;
  /** New data has arrived meanwhile, and the last of it was the answer to this save. */
  hasLoaded?: boolean;
  isAnswered?: boolean;
  /** What was sent, merged with that data, and the sent rows that the data lacks. */
  ifFailed?: (Version & { readonly deleted: readonly Cell[] }) | undefined;
}

/** Why a row may not be saved until the user confirms it. */
export interface Doubt {
  readonly code: "deleted" | "savedTwice";
  hasStoppedUser?: boolean;
}

/** An edit that is kept out of the draft, with the input that it left with and that input's last check. */
export interface Withheld {
  value: unknown;
  readonly input: Node;
  check?: Check | undefined;
}

/** The state of one form. */
export interface Store {
  readonly root: Cell;
  readonly slot: Map<unknown, unknown>;
  form?: Node;
  model?: Model;
  /** It outlives its `Form`, so edits still matter when that unmounts. */
  shared?: boolean;
  /** All its inputs and commands are disabled. */
  disabled?: boolean | undefined;
  restored?: Restored | undefined;
  rule?: Rule | undefined;
  /** A different schema that React is rendering and has not committed. Only components that are new may read it. */
  upcoming?: { readonly rule: Rule | undefined } | undefined;
  /** Recognises the validators that are better run as a `Rule`. */
  adapt(validator: unknown): Rule | undefined;
  mode: Mode;
  reValidateMode: Mode;
  criteriaMode?: "firstError" | "all" | undefined;
  shouldFocusError?: boolean | undefined;

  /** Goes up whenever a verdict may have become wrong. */
  revision: number;
  /** Something has been checked, so there may be verdicts to forget. */
  hasVerdicts?: boolean;
  /** The form's components, if the tree has not changed since they were listed. */
  members?: readonly Node[] | undefined;
  /** How often rows were added, removed or moved. */
  rowEdits: number;
  /** How often it was reset, and how often that replaced the draft. */
  resets: number;
  replacements: number;
  /** How many rounds of validation in a row were overtaken by a change, since the user last did something. */
  overtaken?: { readonly userActions: number; rounds: number };
  submitted: boolean;
  running: boolean;
  /** The draft that the last run has validated, and what was loaded then. Only a run of the whole form sets it. */
  validated?: { readonly values: unknown; readonly loaded: Version } | undefined;
  /** The draft as it was when the user's last click or key press began. */
  draftBeforePress?: unknown;
  /** What the action of the run under way was given. */
  actionValues?: unknown;
  /** Called once when the run under way has ended. */
  afterRun?: (() => void) | undefined;
  /** How many runs are validating, and how many runs and actions have not ended. */
  validating: number;
  busy: number;

  readonly edited: Set<Cell>;
  /** Edits that failed, or have yet to pass, as their input left. */
  readonly withheld: Map<Cell, Withheld>;
  readonly unconfirmed: Map<Cell, Doubt>;
  /** Work for `flush`: components that came or went, whose value changed, and whose messages may be out of date. */
  readonly moved: Set<Node>;
  readonly changed: Set<Node>;
  readonly owed: Set<Node>;
  /** Components whose messages have to be brought up to date whatever the mode, for example after a new schema. */
  readonly outdated: Set<Node>;
  /** Components behind a Suspense fallback, and the runs that wait for them. */
  readonly loading: Set<Node>;
  readonly waitingForLoad: (() => void)[];
  /** Components whose `name` holds an index. A row edit may put another value at their path. */
  readonly boundByIndex: Set<Node>;
  /** Edited inputs that have left, and are yet to get their last check. */
  readonly leavers: Set<Node>;
  /** Inputs that were disabled during a run, and stay in it until it ends. */
  readonly frozen: Set<Node>;
  /** Components whose `name` passes through objects, and the owners of those objects' checks. */
  readonly dotted: Set<Node>;
  owners?: { byCell: Map<Cell, Node>; byNode: Map<Node, Cell[]> } | undefined;

  /** The values at the last successful `onSubmit`. */
  saved: unknown;
  sinceSave: Journal;
  /** The journals of the actions under way. */
  readonly journals: Set<Journal>;
  /** The cells that were set since the last timer tick, while an action is under way. If it ends now, it set them. */
  readonly recentlySet: Set<Cell>;
  /** The data that was last loaded. */
  loaded: Version;
  /** What an action was last given, until new data shows it. `isSentSaved` says that the action is one that saves. */
  sent?: Version | undefined;
  isSentSaved: boolean;
  saving?: Save | undefined;

  // The tree and handles call the lifecycle through these, so that an app without forms does not bundle it.
  bind(from: Cell, name: string, clientId: string): Cell;
  /** Hears that a component's passive effects have ended. */
  unmount(node: Node): void;
  place(node: Node): void;
  /** Hears that a component was rendered, and what its props were `before`, or with none that an `Attach` has come or gone. */
  update(node: Node, before?: Props): void;
  /** Hears that a component has other settings. */
  reword(node: Node, before: Settings): void;
  focus(node: Node): void;
  flush(): void;
  validate(nodes: readonly Node[]): Promise<boolean>;
  revert(node: Node): void;
  messagesOf(node: Node): MessageData[];
}

export type TraceEvent =
  | { step: "run"; node: Node; set: readonly Node[] }
  | { step: "change"; nodes: readonly Node[] }
  | { step: "check"; node: Node; verdict: Verdict }
  | { step: "hold"; node: Node; by: readonly Node[] }
  | { step: "carry"; node: Node; cell: Cell }
  | { step: "leave"; node: Node; committed: boolean }
  | { step: "commit"; nodes: readonly Node[] }
  | { step: "end"; node: Node; outcome: "invalid" | "done" | "failed" };
