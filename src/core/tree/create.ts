// Making nodes. A new node is in no tree until it is attached.
import { NONE } from "../base/plain-data.ts";
import type {
  Cell,
  CommandNode,
  CommandNodeProps,
  ContainerNode,
  ContainerNodeProps,
  Field,
  FormNode,
  FormNodeProps,
  InputNode,
  InputNodeProps,
  Kind,
  ListenerNode,
  NodeBase,
  Parent,
  Placement,
  RepeatNode,
  RootNode,
  RowNode,
  ServerHost,
  Settings,
  Store,
} from "../types.ts";
import { scopeInside } from "./node.ts";

const NO_PROPS = {};
let serial = 0;

/** The fields that all nodes have. Each kind's factory adds its own to these. */
export function createNode<K extends Kind, Props>(kind: K, placement: Placement, props: Props): NodeBase<K, Props> {
  const { parent, boundCell } = placement;
  const node = {
    kind,
    id: placement.id,
    hasGeneratedId: !!placement.hasGeneratedId,
    parent,
    scope: scopeInside(parent),
    isNamingContainer: false,
    serial: serial++,
    root: parent.root,
    view: parent.view,
    store: parent.store,
    cell: boundCell ?? parent.cell,
    boundCell,
    props,
    element: undefined,
    attached: false,
    children: undefined,
    members: undefined,
    version: 0,
    rerender: undefined,
    hasEffects: undefined,
    links: undefined,
    check: undefined,
    blockedByChildren: undefined,
    messages: NONE,
    shownResults: undefined,
    wasValidated: undefined,
    active: false,
    present: undefined,
    // JavaScript engines read objects of one shape faster, so every node has room for the fields of the common kinds.
    item: undefined,
    field: undefined,
    targets: undefined,
    relink: undefined,
  };
  return node;
}

interface RootOptions {
  readonly namespace?: string;
  /** The root around a `ViewRoot`. Without one, the new root stands in for a missing `ViewRoot`. */
  readonly outer?: RootNode;
  readonly host?: ServerHost | undefined;
}

export function createRoot(settings: Settings, { namespace = "", outer, host }: RootOptions = {}): RootNode {
  // `createNode` copies from a parent, and a root has none to offer but these settings.
  const parent = { view: { settings } } as Parent;
  const node = createNode("root", { id: namespace, parent }, {});
  return Object.assign<object, object>(node, {
    parent: undefined,
    root: node,
    isNamingContainer: true,
    attached: !outer,
    outer,
    host,
    nodesWithMessages: new Set(),
    messageListeners: new Set(),
  }) as RootNode;
}

export function createContainer(placement: Placement, props: ContainerNodeProps): ContainerNode {
  return Object.assign(createNode("container", placement, props), { isNamingContainer: true });
}

export function createRegion(placement: Placement, props: ContainerNodeProps): ContainerNode {
  return createNode("region", placement, props);
}

export function createForm(placement: Placement, props: FormNodeProps, store: Store): FormNode {
  const { root: cell, viewState } = store;
  const own = { store, cell, boundCell: cell, viewState, isNamingContainer: true };
  return Object.assign(createNode("form", placement, props), own);
}

export function createRow(repeat: RepeatNode, id: string, item: Cell): RowNode {
  const row = createNode("row", { id, parent: repeat, boundCell: repeat.boundCell && item }, NO_PROPS);
  return Object.assign(row, { parent: repeat, scope: repeat, item, isNamingContainer: true });
}

/** An input that has not been committed yet, or one that react-hook-form controls, holds plain text. */
export const TEXT_FIELD: Field = { blank: "", converter: undefined, raw: undefined };

export function createInput(placement: Placement, props: InputNodeProps, store: Store, cell: Cell): InputNode {
  return Object.assign(createNode("input", placement, props), { store, cell, boundCell: cell, field: TEXT_FIELD });
}

/** An input that is never attached, for an edit that has none. It validates as the `original` did. */
export function createStandIn(
  placement: Placement,
  store: Store,
  cell: Cell,
  { props, field, links }: Pick<InputNode, "props" | "field" | "links">,
): InputNode {
  return Object.assign(createInput(placement, props, store, cell), { field, links });
}

export function createCommand(placement: Placement, props: CommandNodeProps, store: Store, title: string): CommandNode {
  return Object.assign(createNode("command", placement, props), { store, title });
}

export function createListener(placement: Placement): ListenerNode {
  return createNode("listener", placement, NO_PROPS);
}

/** A node directly inside `parent`, for searching from there. */
export function placeIn(parent: Parent): ListenerNode {
  return createListener({ id: "", parent });
}
