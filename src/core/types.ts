// The three structures that the rest of the core works on: a node for each component, a cell for each value, and a
// store for each form. They refer to each other, so they share a file. docs/architecture.md has a glossary.
//
// Each mutable field is written by one folder, and the others call that folder's functions. The section comments below
// name the folder, and test/package/owners.test.ts enforces it.
import type { Converter } from "./base/converter.ts";
import type { Focusable } from "./base/focusable.ts";
import type { Maybe } from "./base/maybe.ts";
import type {
  EditContext,
  Handle,
  MessageData,
  Rows,
  Severity,
  Submission,
  Validate,
  ValueChange,
} from "./base/public.ts";
import type { Key, Opened, Outcome, Rule } from "./base/rule.ts";
import type { ErrorInfo, Texts } from "./base/texts.ts";

// ---------------------------------------------------------------------------------------------------------------------
// Props: the part of each component's props that the core reads

interface BaseProps {
  name?: string;
  label?: string;
  "aria-label"?: string;
}

export interface ValidatedProps extends BaseProps {
  validate?: Validate<unknown>;
  validatorMessage?: string;
}

export interface ContainerNodeProps extends ValidatedProps {
  constraints?: "always" | "afterChildren";
  onReveal?(): void;
}

export interface FormNodeProps extends ContainerNodeProps {
  prependId?: boolean;
  unrendered?: "skip" | "validate";
  onSubmit?(values: unknown, submission: Submission): unknown;
  onInvalid?(errors: Record<string, string>): void;
  onError?(error: unknown): void;
}

export interface RepeatNodeProps extends ContainerNodeProps {
  items?: readonly unknown[];
  rowKey?(item: unknown): string | number;
  idBy?: "index" | "key";
  validateRows?: "shown" | "all";
  readOnly?: boolean;
}

/** The props of an input that an `Attach` can also set, from outside the input's composite. */
export interface AttachableProps extends ValidatedProps {
  /** A `Converter`, or a zod codec, which the core does not know. */
  converter?: object;
  converterMessage?: string;
  required?: boolean;
  requiredMessage?: string;
  onValueChange?(change: ValueChange<unknown>): void;
  onEdit?(value: unknown, context: EditContext): void;
}

export interface InputNodeProps extends AttachableProps {
  type?: string;
  autoComplete?: string;
  disabled?: boolean;
  readOnly?: boolean;
  immediate?: boolean;
  debounce?: number;
  reformat?: boolean;
}

export interface CommandNodeProps extends BaseProps {
  action?: FormNodeProps["onSubmit"] | null;
  hasOnClick?: boolean;
  /** The id of the `<form>` that the command belongs to, if it is not rendered inside it. */
  form?: string;
  execute?: string;
  render?: string;
  resetValues?: boolean;
  immediate?: boolean;
  default?: boolean;
  disabled?: boolean;
  /** An `AddRow` has these: the repeat that it adds to, and the function that makes the new item. */
  for?: string;
  newItem?(): unknown;
}

export interface TargetProps extends BaseProps {
  /** A search expression for the components that this one points at. */
  for: string;
}

export interface ListenerProps extends BaseProps {
  onRefresh?(): void;
  /** A `Messages` summary has these two. */
  for?: string;
  globalOnly?: boolean;
}

// ---------------------------------------------------------------------------------------------------------------------
// Nodes

export interface Settings {
  readonly separator: string;
  readonly locale: string;
  readonly texts: Partial<Texts>;
  readonly strictIds: boolean;
}

/** What all nodes below one `ViewRoot` share. Written by naming/. */
export interface View {
  settings: Settings;
}

/** What every node has: its identity, its place in the tree, and its validation state. */
export interface NodeBase<K, Props, Above = Parent> {
  readonly kind: K;
  /** The last segment of the client ID. A row whose client ID uses its index has a private id, which starts with `#`. */
  readonly id: string;
  readonly hasGeneratedId: boolean;
  readonly parent: Above;
  /** The nearest naming container above this node. */
  readonly scope: Above;
  readonly isNamingContainer: boolean;
  /** Counts up in render order. It sorts the components that have no element. */
  readonly serial: number;
  readonly root: RootNode;
  readonly view: View;
  readonly store: Store | undefined;
  /** The value that the names inside this component are relative to. */
  readonly cell: Cell | undefined;
  /** The same as `cell` if the component is bound to that value itself, by a `name` for example. */
  readonly boundCell: Cell | undefined;

  // Written by tree/
  props: Props;
  element: Focusable | null | undefined;
  /** The node is in the tree: its component's layout effects are mounted, or it is kept alive. */
  attached: boolean;
  /** The component was unmounted with a row that went off screen, but the node stays in the tree to be validated. */
  keptAlive?: boolean;
  children: Set<ViewNode> | undefined;
  /** The components of a naming container, by id. */
  members: Map<string, ViewNode> | undefined;
  /** The members of those forms in this naming container that have `prependId={false}`. */
  adopted?: Map<string, ViewNode>;
  /** The components of a naming container that have `rendered={false}`. */
  unrendered?: Set<ViewNode>;
  viewState?: ViewState;
  /** Goes up whenever the component has to re-render. */
  version: number;

  // Written by naming/
  rerender: (() => void) | undefined;
  /** The component's passive effects are mounted. If the node is detached all the same, Suspense is hiding it. */
  hasEffects: boolean | undefined;
  /** Has React call `flushAfterCommit` after its next commit. Only forms and `ViewRoot`s can. */
  requestFlush?: (() => void) | undefined;

  // Written by search/
  /** The labels, messages, attachments and constraints that point at this component. */
  links: readonly TargetingNode[] | undefined;
  handle?: Handle;
  refreshes?: number;

  // Written by results/
  check: Check | undefined;

  // Written by validation/
  /** In the last validation, the container's own rules did not run because something inside it had not passed. */
  blockedByChildren: boolean | undefined;

  // Written by messages/
  messages: readonly ShownMessage[];
  /** The errors that this component's validation found, and the components that show them. */
  shownResults: { readonly errors: readonly LocatedError[]; readonly places: ViewNode[] } | undefined;
  /** A validation result of this component has been shown, so from now on changes keep it up to date. */
  wasValidated: boolean | undefined;

  // Written by lifecycle/
  /** The component is bound, attached, and neither disabled nor read-only. */
  active: boolean;
  /** After the last commit that the store has dealt with, the input was active, or the container attached. */
  present: boolean | undefined;
  /** The children that are hidden behind a Suspense fallback. */
  loadingChildren?: Set<ViewNode>;
}

export interface RootNode extends NodeBase<"root", ContainerNodeProps, undefined> {
  /** The root that this one is rendered inside. Only the root that stands in for a missing `ViewRoot` has none. */
  readonly outer: RootNode | undefined;
  readonly host: ServerHost | undefined;
  /** The roots that are rendered inside this one. Written by tree/. */
  inner?: Set<RootNode>;
  /** These two are written by messages/. */
  readonly nodesWithMessages: Set<ViewNode>;
  readonly messageListeners: Set<() => void>;
  /** Set by the first repeat that shows only some of its rows. */
  keepAlive?: KeepAlive;
  /** Set by the inspector. */
  trace?: ((event: TraceEvent) => void) | undefined;
}

export interface FormNode extends NodeBase<"form", FormNodeProps> {
  readonly store: Store;
  readonly cell: Cell;
  /** Submits to the form's native `action`, which is what a form without `onSubmit` does. Written by form/. */
  send?: ((source: Submitter) => unknown) | undefined;
  /** Has screen readers say a text, in that locale's language. Written by form/. */
  announce?: ((text: string, locale: string) => void) | undefined;
  /** A run that this form started, or that run's action, has not ended. Written by lifecycle/. */
  pending?: boolean;
}

/** A `NamingContainer` ("container"), or a `Region` or nested `ViewRoot` ("region"). */
export type ContainerNode = NodeBase<"container" | "region", ContainerNodeProps>;

export interface CompositeNode extends NodeBase<"composite", ContainerNodeProps> {
  /** The composite's `name` in its definition. */
  readonly title: string;
  readonly facetNames: readonly string[];
  /** The search expression of each target that the composite publishes, by its public name. The default comes first. */
  readonly published: ReadonlyMap<string, string>;
  /** Finds the components of a target, or of the default one. Handles call this, so that they need not bundle searches. */
  readonly findTarget: (name?: string) => ViewNode[] | undefined;
  /** A facet has `rendered={false}`, so nobody can know which ids it holds. Written by composite/. */
  hasUnrenderedFacet?: boolean;
}

export interface RepeatNode extends NodeBase<"repeat", RepeatNodeProps> {
  /** The bound list, or a private one for a repeat over `items`. */
  readonly list: ListCell;
  readonly rows: Rows<unknown>;
  /** Brings a row on screen. Only a paged, virtual or filtered repeat has it. Written by repeat/. */
  showRow?: ((index: number) => void) | undefined;
  /** The rows that a `filter` lets through, if there is one. Written by repeat/. */
  filteredRows?: readonly Cell[] | undefined;
  /** What the repeat's `rowLabel` gives for a row, if it has one. Written by repeat/. */
  labelRow?: ((row: Cell) => string) | undefined;
  /** Only known on a server, where it keeps a post from changing the rows. Written by lifecycle/. */
  inDisabledFieldset?: boolean;
}

export interface RowNode extends NodeBase<"row", ContainerNodeProps, RepeatNode> {
  readonly item: Cell;
}

export interface InputNode extends NodeBase<"input", InputNodeProps> {
  readonly store: Store;
  /** An input without a `name` has a cell of its own, outside the form's values. */
  readonly cell: Cell;
  /** Written by inputs/. */
  field: Field;
  /** The input points at its label with `aria-labelledby`, as a group has to. Written by inputs/. */
  wantsLabel?: boolean;
  /** Written by lifecycle/. */
  inDisabledFieldset?: boolean;
}

export interface CommandNode extends NodeBase<"command", CommandNodeProps> {
  readonly store: Store;
  /** The name of the component, such as "AddRow". */
  readonly title: string;
  /** What a row command does in place of an action. Written by form/. */
  editRows?: ((command: CommandNode) => void) | undefined;

  // Written by lifecycle/
  /** A run that this command started, or that run's action, has not ended. */
  pending?: boolean;
  /** Finds the form that the command's `form` attribute names. */
  findForm?: (() => FormNode | undefined) | undefined;
  /** The command is outside the form that it runs, and would ignore a press because that form is busy or disabled. */
  isBlocked?: boolean | undefined;
  /** Only known on a server. In a browser, a disabled button cannot be pressed. */
  inDisabledFieldset?: boolean;
}

interface Targeting {
  /** The components that `for` has found. Written by search/. */
  targets: readonly ViewNode[];
  /** Has this node look for its targets again after the commit. */
  readonly relink: (link: TargetingNode) => void;
}

export interface LabelNode extends NodeBase<"label", TargetProps>, Targeting {
  /** The label's text, and the client ID in its `for` attribute, as last rendered. Written by the component. */
  text?: string;
  shownFor?: string | undefined;
}

export interface MessageNode extends NodeBase<"message", TargetProps>, Targeting {}

export interface AttachNode extends NodeBase<"attach", AttachableProps & Partial<TargetProps>>, Targeting {}

export interface ConstraintNode extends NodeBase<"constraint", ValidatedProps & TargetProps>, Targeting {
  readonly validateTargets: (pass: CheckingPass, node: ConstraintNode, check: Check) => Maybe<ValidationResult>;
}

/** A hook or a `Messages` summary, which only needs a place in the tree to search from or to be refreshed at. */
export type ListenerNode = NodeBase<"listener", ListenerProps>;

/** The nodes that can have children. */
export type Parent = RootNode | FormNode | ContainerNode | CompositeNode | RepeatNode | RowNode;
/** The nodes that only refer to other components. Searches do not find them. */
export type LinkNode = LabelNode | MessageNode | AttachNode | ListenerNode;
/** The nodes that have `targets`. */
export type TargetingNode = LabelNode | MessageNode | AttachNode | ConstraintNode;
/** The nodes that take part in validation. */
export type ValidatedNode = Parent | InputNode | ConstraintNode;
/** The nodes that can start a run. */
export type Submitter = FormNode | CommandNode;

/** The core's record of one component. */
export type ViewNode = ValidatedNode | CommandNode | LinkNode;

export type Kind = ViewNode["kind"];
export type NodeOf<K extends Kind> = ViewNode & { readonly kind: K };
export type NodeInStore = ViewNode & { readonly store: Store };

/** State that belongs to a place in the view, and so outlives the components there. */
export type ViewState = Map<string, unknown>;

/** How an input's raw content, such as its text, relates to its value. */
export interface Field {
  /** The raw content of an empty input: `""`, `false` or `[]`. */
  readonly blank: unknown;
  /** `undefined` when the raw content is the value. */
  readonly converter: Converter<unknown, unknown> | undefined;
  /** The raw content as it was last rendered. */
  readonly raw: unknown;
  readonly preset?: Preset | undefined;
  /** The input's element is an `<input type="file">`. */
  readonly holdsFiles?: boolean;
  /** The app renders the input's elements, so the kit does not know what they post. */
  readonly isCustom?: boolean;
  /** `decode` comes from the app, so it may take text and files alike. */
  readonly hasOwnDecode?: boolean;
  offers?(value: unknown): boolean;
  /** The raw content for what a browser posted under the input's name. */
  decode?(posted: readonly (string | File)[]): unknown;
  /** The element's content if something changed it without telling React, else `undefined`. */
  read?(element: Focusable, raw: unknown): unknown;
  /** Has the next render overwrite what `read` finds, instead of taking it for an edit. */
  discardUnseen?(node: InputNode): void;
}

/** A default from the schema, which an input shows and submits while it has no value. The draft does not hold it. */
export interface Preset {
  readonly value: unknown;
  /** The input's rule, and the store's `resets`, when the default was read. */
  readonly rule: Rule;
  readonly resets: number;
}

/** Keeps the nodes of off-screen rows in the tree. repeat/keep-alive.ts has the rules. */
export interface KeepAlive {
  /** Attaches again those of these nodes that went off screen with an edit or a message. */
  keep(nodes: readonly ViewNode[]): void;
  /** Detaches the kept-alive children of a node that will not come back. */
  release(node: ViewNode): void;
  /** The kept-alive node that a remounting component had before. */
  claim(kind: Kind, placement: Placement, props: Partial<TargetProps>): ViewNode | undefined;
}

/** Where a new node goes. */
export interface Placement {
  readonly id: string;
  readonly parent: Parent;
  readonly hasGeneratedId?: boolean;
  readonly boundCell?: Cell | undefined;
}

/** A server that is decoding a post. No effect runs there, so components report to it while they render. */
export interface ServerHost {
  add(node: ViewNode, rendered: boolean): void;
  /** Puts what is known of the post so far into a new store. `key` tells the view's forms apart. */
  fillStore(store: Store, key: string): void;
  /** May wrap a container's content in an element, which shows where the container is in the server's HTML. */
  mark<Content>(node: Parent, content: Content): Content;
  /**
   * Runs a view parameter's converter or validators once for all renders of the post, and gives `undefined` until that
   * has ended. `owner` is the app's object or function, and `source` the text that an inline one is recognised by.
   */
  load<T>(request: {
    subject: string | object;
    owner: object;
    source: string;
    work(run: Check & { controller: AbortController }): Maybe<T>;
  }): T | undefined;
}

/** What a server found, for the renders before components are attached and can find each other. */
export interface Restored {
  /** Gives a new node its text and messages. */
  prepare(node: ViewNode): void;
  /** What a `Messages` summary showed, given its key. */
  summary(link: ListenerNode, key: string): readonly SummaryItem[];
}

export interface SummaryItem extends MessageData {
  /** The client ID that the item links to. */
  readonly target?: string | undefined;
}

// ---------------------------------------------------------------------------------------------------------------------
// Cells

/** What the user entered into an input, and how converting it went. Written by values/. */
export interface Edit {
  raw: unknown;
  /** The id of the input that it was entered into. Other inputs on the same value show the formatted draft. */
  readonly by: string;
  /** It came with a transferred row or a stored draft, and no input has been rendered for it since. */
  readonly isUnclaimed?: boolean;
  /** A stored draft could not hold its value, so it has an `error` until its input has converted it again. */
  readonly isLossy?: boolean;
  /** The other inputs that were on the value then. One in another naming container may have the same id. */
  others?: readonly ViewNode[];
  /** The client ID of the input that it was posted from. This stands in for `others` until those are attached. */
  postedAs?: string | undefined;
  /** The locale and the converter that the content was read with. */
  locale: string;
  converter?: Field["converter"];
  /** How often the input has remounted with this edit withheld, since the user last did anything. */
  remounts?: { readonly userActions: number; count: number };
  /** Why the content does not convert. */
  error?: ErrorInfo | undefined;
  converting?: Promise<void> | undefined;
  controller?: AbortController;
}

/** The value that a cell goes back to if its edit is discarded. Written by values/. */
export interface Committed {
  readonly value: unknown;
  /** What the edit's `onEdit` has set. Those values are committed, discarded and withheld together with the edit. */
  derived?: Map<Cell, ValueChange<unknown>> | undefined;
}

export type RowKey = RepeatNodeProps["rowKey"];

/** One place in the values. Values are immutable, and a row keeps its cell wherever the row moves. */
export interface Cell {
  readonly serial: number;
  readonly parent: Cell | undefined;
  /** A cell outside the form's values has no parent. It is removed with this row, if it is rendered inside one. */
  readonly anchor?: Cell | undefined;

  // Written by values/
  /** The property name or the row index. */
  key: Key;
  /** The draft value. */
  value: unknown;
  /** The default value, which `dirty` is measured against. */
  initial: unknown;
  /** Goes up whenever the components that show this cell have to re-render. */
  version: number;
  listeners?: Set<() => void>;
  children: Map<string, Cell> | undefined;
  edit?: Edit | undefined;
  /** The committed value, for as long as the draft holds an edit that has not passed validation. */
  committed?: Committed | undefined;
  touched?: boolean;
  /** An input has shown this value as a password. That holds for good, since "Show password" changes the input's type. */
  isSecret?: boolean;
  /** An edit inside this object or list has created it. Before, its value was `undefined` or `null`. */
  emptyValueBeforeEdit?: { readonly value: unknown } | undefined;
  /** Caches of `shapeOf` and `openAt`. */
  shape: { readonly of: Rule; readonly rule: Rule | undefined } | undefined;
  opened: OpenedCell | undefined;

  // Written by values/, for lists and their rows
  /** A list gets its rows when a repeat first shows it. */
  rows: readonly Cell[] | undefined;
  rowKey?: RowKey;
  /** A row's `key` when it has no `rowKey`, and in a root cell the next such key to hand out. */
  autoKey?: number;
  nextKey?: number;
  /** The id of the `AddRow` that made this row, and the item that the row began with. */
  added?: NewRow;
  removed?: boolean;
  /** A transfer to another list copies a row's cells. These two lead from a cell to its copy, and back. */
  movedTo?: Cell;
  movedFrom?: Cell;
  /** The store's `revision` when this row, which has no key, was last given another item because of its position. */
  reassignedAt?: number;

  // Written by results/
  check: Check | undefined;
  rowCache?: RowCache | undefined;

  // Written by merge/
  /** New data lacked this row, which the form has kept for its edits. */
  wasDeleted?: boolean;

  // Written by validation/
  /** The container that last validated this value without being bound to it. Its result depends on the value. */
  checkedBy?: ViewNode;

  // Written by lifecycle/
  /** The attached components that are bound to this value. */
  nodes: readonly ViewNode[];
  /** How many active components are bound to this value or to one inside it. */
  activeCount: number;
  /** The messages that came with a transferred row, until a component is rendered for this value. */
  carried?: CarriedMessages | undefined;
}

/** An object or list taken apart, with all that the result depends on. */
export interface OpenedCell extends Readonly<Pick<Cell, "version" | "activeCount" | "value">> {
  readonly rule: Rule;
  /** What the rule was given. A preprocess or a default further up may have put it in place of `value`. */
  readonly input: unknown;
  readonly parts: Opened | undefined;
}

export interface ListCell extends Cell {
  rows: readonly Cell[];
}

export interface NewRow {
  readonly by: string;
  readonly item: unknown;
  /** A server has made another item than the page had, and has shown it to the user. */
  readonly isRemade?: boolean;
}

/** The rows that lists had at some moment. A list is entered when its rows first change after that moment. */
export type Journal = Map<Cell, readonly Cell[]>;

/** The values at some moment, and the rows that their lists had then. A list that is not in `rows` still has those. */
export interface Version {
  readonly values: unknown;
  readonly rows: Journal;
}

// ---------------------------------------------------------------------------------------------------------------------
// Validation results and messages

/** An error and where it belongs. With neither `node` nor `cell`, it belongs to the component that found it. */
export interface LocatedError extends ErrorInfo {
  node?: ViewNode | undefined;
  cell?: Cell | undefined;
  /** The input whose label the text uses, if that is not the component that shows it. */
  about?: ViewNode | undefined;
  /** The error as react-hook-form or a resolver gave it, so that it goes back there unchanged. The core only compares it. */
  original?: object;
  /** Where the error is inside the value of the component that found it or shows it, if it has no `cell`. */
  path?: readonly Key[];
}

export interface ShownMessage {
  readonly content: LocatedError;
  readonly severity: Severity;
  /** The component whose validation found it. `undefined` when it came from an action or from `setError`. */
  readonly source?: ViewNode;
  /** How often the user had done something when the message appeared. */
  readonly userActions?: number;
  /** The errors that came together with this one. */
  readonly batch?: ErrorBatch | undefined;
}

/** The errors of one run, or of one state from a server. Screen readers are told of them once. */
export interface ErrorBatch {
  /** The one component whose error is announced, and the `Message` or summary that does so. Written by lifecycle/. */
  announced?: { readonly node: ViewNode; readonly by: ViewNode } | undefined;
}

/** What the components on one value showed before their row was transferred. */
export interface CarriedMessages {
  readonly wasValidated: boolean;
  /** Those that an input's own validation found. */
  readonly errors: readonly LocatedError[];
  /** Those that came from an action or from `setError`. */
  readonly added: readonly ShownMessage[];
  /** Those end with the next run or reset, and with a new value, even if the row has not been shown by then. */
  areAddedCurrent(): boolean;
}

export interface ValidationResult {
  /** "unknown": something that the result depends on has not been validated. "stale": the value changed meanwhile. */
  readonly status: "passed" | "failed" | "unknown" | "stale";
  /** The schema's output, or the best substitute for it. */
  readonly output?: unknown;
  readonly errors: readonly LocatedError[];
  /** Errors in values that have no rendered input. They fail the form, but do not block a container's rules. */
  readonly unrenderedErrors?: readonly LocatedError[] | undefined;
}

/** One validation of a node or a cell, running or finished. It is cached until something that it depends on changes. */
export interface Check {
  result: Maybe<ValidationResult>;
  /** The check has been dropped from the cache, so its result must not be used. */
  stale?: boolean;
  /** A validator returned a promise, so the check is too costly to repeat without a reason. */
  isAsync?: boolean;
  /** A run has made this check of a container, and so has shown the results of everything inside it. */
  isShown?: boolean;
  /** Set while the result is pending. It resolves the result as "stale". */
  cancel?: (() => void) | undefined;
  controller?: AbortController;
}

/** The outputs of a long list's rows, and the indexes of the rows that have to be validated again. */
export interface RowCache {
  readonly rows: readonly Cell[];
  readonly outputs: unknown[];
  readonly outdatedRows: Set<number>;
}

/** A schema that the kit cannot take apart, or a resolver. It can only be run on all of the form's values at once. */
export type WholeSchema = (values: unknown) => Maybe<Outcome>;

/** One run of a `WholeSchema` on the draft. */
export interface SchemaRun {
  readonly values: unknown;
  /** The run has to be repeated although the values are the same. */
  isExpired?: boolean;
  /** Set until the run has ended, or a newer one has taken its place. */
  pending?: Promise<void> | undefined;
  endWaiting?: () => void;
  isAsync?: boolean;
}

/** What the last finished `SchemaRun` found, sorted by the components that have to report it. */
export interface Findings {
  readonly output: unknown;
  readonly errors: ReadonlyMap<ViewNode, readonly LocatedError[]>;
  /** The errors in values that have no rendered input, if the form validates those. */
  readonly unrenderedErrors: readonly LocatedError[];
  /** The schema threw, so no value has been checked. */
  readonly hasCrashed: boolean;
}

/** One round of validation. */
export interface ValidationPass {
  readonly store: Store;
  /** Whether this round validates a component and shows the result. */
  covers(node: ViewNode): boolean;
  /** The round follows a change. Components that it does not cover may be validated too, if that runs no user code. */
  readonly isChange?: boolean;
  /** The change was typed, so an input's `debounce` applies. */
  readonly isTyping?: boolean;
  /** Results are computed and cached, but not shown. */
  readonly isSilent?: boolean;
}

export interface CheckingPass extends ValidationPass {
  checkNode(node: ValidatedNode): Maybe<ValidationResult>;
}

// ---------------------------------------------------------------------------------------------------------------------
// Stores

/** The form library that holds the draft too. model/ implements this for react-hook-form. */
export interface Model {
  /** `editedPath` is that of the input that the user has changed, if that is why the value is written. */
  write(path: string, value: unknown, editedPath?: string): void;
  touch(path: string): void;
  /** Brings the store up to date with changes that it was not told of. */
  pull(): void;
  /** Called when messages, or the paths of their rows, may have changed. */
  onMessagesChange(): void;
  /** Called when a validation result may have changed. */
  onResultsChange(): void;
  /** Called when an input's messages have to wait for an async check. */
  onValidating(input: InputNode): void;
  /** Wraps a run of the whole form. `act` is called if `validate` passed, and says whether the action succeeded. */
  submit(validate: () => Promise<boolean>, act: () => Promise<boolean>): Promise<void>;
}

export type Mode = "onSubmit" | "onBlur" | "onChange" | "onTouched" | "all";

export interface StoreOptions {
  /** The form's schema, if it is one of zod 4. */
  readonly rule?: Rule | undefined;
  /** Any other schema, or the form's resolver. */
  readonly wholeSchema?: WholeSchema | undefined;
  readonly mode: Mode;
  readonly reValidateMode: Mode;
  readonly criteriaMode?: "firstError" | "all" | undefined;
  readonly shouldFocusError?: boolean | undefined;
  /** All inputs and commands of the form are disabled. */
  readonly disabled?: boolean | undefined;
}

/** An action that was given the values, and has not ended. Written by merge/. */
export interface Save {
  sent: Version;
  /** What an earlier action was given. That counts again if this one fails. */
  readonly previous: Version | undefined;
  /** The data that was loaded when the save began. */
  readonly loaded: Version;
  /** New data has arrived during the save. */
  hasLoaded?: boolean;
  /** The last of that data was the answer to this save. */
  isAnswered?: boolean;
  /** What was sent, merged with that data, and the sent rows that the data lacks. */
  ifFailed?: (Version & { readonly deleted: readonly Cell[] }) | undefined;
}

/** A form as it was when a submit reached its action. */
export interface Submit extends Readonly<Pick<Store, "saved" | "rowEdits">> {
  readonly edits: ReadonlyMap<Cell, Edit | undefined>;
}

/** Why a row may not be saved, or a draft's edit left out, until the user confirms it. Written by merge/. */
export interface RowConflict {
  readonly code: "deleted" | "savedTwice" | "unchecked";
  hasStoppedUser?: boolean;
}

/** An edit that is kept out of the draft, the input that was unmounted with it, and that input's last validation. */
export interface Withheld {
  value: unknown;
  readonly input: InputNode;
  check?: Check | undefined;
}

/** The state of one form. An input or a command outside a form has a store to itself. */
export interface Store extends StoreMethods {
  readonly root: Cell;
  readonly viewState: ViewState;
  /** Recognises the validators that are schemas which the kit can take apart. */
  readonly adapt: (validator: unknown) => Rule | undefined;

  // Written by model/
  model?: Model | undefined;
  options: StoreOptions;
  /** The default values only stand in for data that the `values` option or async defaults have yet to give. */
  awaitsData?: boolean;
  /** Another schema that React is rendering and has not committed. Only components that are mounting may read it. */
  upcoming?: Pick<StoreOptions, "rule"> | undefined;

  // Written by form/
  form?: FormNode;
  /** The store comes from `useCompositeForm`, so its edits still matter after the `Form` has unmounted. */
  outlivesForm?: boolean;
  /** The draft as it was when the user's last click or key press began. */
  draftBeforePress?: unknown;

  // Written by tree/
  /** Until a form that can be posted has mounted: the repeats, rows and inputs that have rendered, the latter with their fields. */
  firstRender?: Map<ViewNode, Field | undefined> | undefined;

  // Written by post/
  restored?: Restored | undefined;

  /** The data that was loaded when the form was given the state of a valid post, which may have been saved or not. */
  loadedAtValidPost?: Version | undefined;
  /** On a server, if a post has rows outside a repeat's page: the indexes of the rows that each repeat has to render, by its client ID. */
  rowsToRead?: ReadonlyMap<string, readonly number[]> | undefined;

  // Written by results/
  /** Goes up whenever a cached result may have become wrong. */
  revision: number;
  /** Something has been validated, so there may be results to invalidate. */
  hasResults?: boolean;
  /** Components whose value has changed. `processChanges` moves them to `needsRevalidation`. */
  readonly changed: Set<ViewNode>;
  /** Components to validate again, if the form's mode asks for that. */
  readonly needsRevalidation: Set<ViewNode>;
  /** Components whose messages have to be updated whatever the mode, for example after a new schema. */
  readonly outdated: Set<ViewNode>;

  // Written by values/
  /** The cells that have been edited or touched. */
  readonly edited: Set<Cell>;
  /** The edits that had failed validation, or had yet to pass it, when their input was unmounted. */
  readonly withheld: Map<Cell, Withheld>;
  /** How often rows were added, removed or moved. */
  rowEdits: number;
  /** How often code or new data has given a row another item. */
  itemWrites: number;
  /** The values at the last successful `onSubmit`, which `changes` are measured against. */
  saved: Version;
  /** The last submit, until a server's state says how it went. */
  lastSubmit?: Submit | undefined;
  /** That state has said that the post did not pass. */
  isSubmitRefused?: boolean;
  /** How often a submit has reached its action. */
  submits?: number;
  /** The journals of the actions under way. */
  readonly journals: Set<Journal>;
  /** The cells that were set in this timer tick, during an action. If the action ends now, it has set them itself. */
  readonly recentlySet: Set<Cell>;
  /** The cache of `ownerOf`. */
  owners?: { readonly byCell: Map<Cell, Parent>; readonly byNode: Map<ViewNode, Cell[]> } | undefined;

  // Written by merge/
  /** The data that was last loaded. */
  loaded: Version;
  /** What an action was last given, until new data shows it. */
  sent?: Version | undefined;
  /** That action is one that saves. A command's own action may do anything else. */
  isSentSaved: boolean;
  saving?: Save | undefined;
  /** How often a reset has replaced the draft. */
  replacements: number;
  readonly unconfirmed: Map<Cell, RowConflict>;

  // Written by validation/
  /** How many rounds of validation in a row saw the values change, since the user last did something. */
  unstableRounds?: { readonly userActions: number; count: number };
  /** The last run of the `wholeSchema`, and what the last one that ended has found. */
  schemaRun?: SchemaRun;
  findings?: Findings | undefined;

  // Written by lifecycle/, for runs
  resets: number;
  submitted: boolean;
  /** A run is validating, or waiting for its action. */
  running: boolean;
  /** How many validations are under way. */
  validating: number;
  /** How many runs and actions have not ended. */
  busy: number;
  /** The draft that the last run validated, and what was loaded then. Only a run of the whole form sets it. */
  validated?: { readonly values: unknown; readonly loaded: Version } | undefined;
  /** What the action of the run under way was given. */
  actionValues?: unknown;
  /** Gives the batch for a component's new error. Set while a run or a server's state may show many at once. */
  batchFor?: ((node: ViewNode) => ErrorBatch) | undefined;
  /** Called once when the run under way has ended. */
  afterRun?: (() => void) | undefined;

  // Written by lifecycle/, for components that come and go
  /** The cache of `membersOf` for the whole form. */
  cachedMembers?: readonly ViewNode[] | undefined;
  /** Components that were attached, detached, disabled or enabled since the last `flush`. */
  readonly mountChanges: Set<ViewNode>;
  /** Edited inputs that have been unmounted, and have yet to be validated a last time. */
  readonly unmountedInputs: Set<InputNode>;
  /** Inputs that were disabled during a run. They stay active until it ends. */
  readonly disabledDuringRun: Set<ViewNode>;
  /** Components behind a Suspense fallback, and the runs that wait for them. */
  readonly loading: Set<ViewNode>;
  readonly waitingForLoad: (() => void)[];
  /** Components whose `name` holds an index. A row edit may put another value at their path. */
  readonly boundByIndex: Set<ViewNode>;
  /** Components whose `name` has several keys, such as "address.zip", each with its cell. */
  readonly nodesWithNestedNames: Map<Exclude<ViewNode, RootNode>, Cell>;
}

/** The tree and handles reach the lifecycle through these, so that an app without forms does not bundle it. */
interface StoreMethods {
  /** Finds the cell that a component's `name` stands for. */
  bind(from: Cell, name: string, clientId: string): Cell;
  /** Call when a component is attached, detached, disabled or enabled. */
  trackNode(node: ViewNode): void;
  /** Call when a component's passive effects end. */
  onUnmount(node: ViewNode): void;
  /** Call after each commit of a component, with its previous props. Call without them when it gains or loses an `Attach`. */
  onPropsChange(node: ViewNode, before?: ViewNode["props"]): void;
  onSettingsChange(node: ViewNode, before: Settings): void;
  /** Does the work that has been queued: first for components that came or went, then for values that changed. */
  flush(): void;
  focus(node: ViewNode): void;
  validate(nodes: readonly ViewNode[]): Promise<boolean>;
  revert(node: ViewNode): void;
  setValue(node: ViewNode, value: unknown): void;
  isDirty(node: ViewNode): boolean;
  pathOf(cell: Cell): string | undefined;
  messagesOf(node: ViewNode): MessageData[];
}

/** What the inspector is told of the lifecycle. */
export type TraceEvent =
  | { step: "run"; node: Submitter; set: readonly NodeInStore[] }
  | { step: "change"; store: Store }
  | { step: "check"; node: ValidatedNode; result: ValidationResult }
  | { step: "hold"; node: ValidatedNode; by: readonly ViewNode[] }
  | { step: "carry"; store: Store; cell: Cell }
  | { step: "leave"; node: InputNode; committed: boolean }
  | { step: "commit"; nodes: readonly InputNode[] }
  | { step: "end"; node: Submitter; outcome: "invalid" | "done" | "failed" };
