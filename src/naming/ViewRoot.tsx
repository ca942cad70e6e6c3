import { useContext, useMemo, type ReactNode } from "react";
import { checkId, checkSeparator } from "../core/ids.ts";
import { misuse, misuseError } from "../core/misuse.ts";
import { createNode, walk } from "../core/node.ts";
import type { Texts } from "../core/texts.ts";
import type { Node, Settings } from "../core/types.ts";
import { NamingContext, ParentContext } from "./context.ts";
import { OverridesContext, type Override } from "./overrides.ts";
import { isRendered } from "./props.ts";
import { Scope } from "./Scope.tsx";
import { Settler } from "./Settler.tsx";
import { useAttachment } from "./use-node.ts";

/** A `ViewRoot` inside another keeps the settings that it does not give. */
export interface ViewRootProps {
  /** Joins the segments of client IDs. Defaults to `:`. */
  separator?: string;
  /** Prefixes every client ID, for several roots in one document. Searches do not leave a namespace. */
  namespace?: string;
  /** A BCP 47 tag, for converters and for numbers in messages. Defaults to `en-US`. */
  locale?: string;
  /** Replaces default messages, for example with those of `facetry/locales/de`. */
  messages?: Partial<Texts>;
  /** Other implementations of composites, from `override`. */
  overrides?: readonly Override[];
  /** Makes it an error for a generated id to be part of an input's or a command's client ID. */
  strictIds?: boolean;
  rendered?: boolean;
  children?: ReactNode;
}

function createView(parent: Node, namespace: string, separator: string): Node {
  const problem = checkSeparator(separator);
  if (problem) throw misuseError(`a ViewRoot has the separator "${separator}". ${problem}`);
  const badId = namespace && checkId(namespace, separator);
  if (badId) misuse(`a ViewRoot has the namespace "${namespace}". ${badId}`);

  const isRoot = !!namespace || !!parent.implicit;
  if (!isRoot && separator !== parent.view.settings!.separator && hasPrefix(parent)) {
    throw misuseError(`a ViewRoot inside a naming container cannot change the separator. Give it a namespace.`);
  }
  const node = createNode(isRoot ? "root" : "region", namespace, isRoot ? undefined : parent, {});
  return Object.assign(node, {
    view: node,
    naming: isRoot,
    host: parent.root.host,
    outer: isRoot ? parent.root : undefined,
  });
}

function commitSettings(view: Node, settings: Settings): void {
  const before = view.settings!;
  view.settings = settings;
  if (before !== settings) walk(view, (node) => node.view === view && node.store?.reword(node, before));
}

function hasPrefix(node: Node): boolean {
  return !!(node.naming ? node : node.scope)?.id;
}

/** Configures everything below it. It is optional, and renders no element. */
export function ViewRoot(props: ViewRootProps): ReactNode {
  const parent = useContext(ParentContext);
  const outer = useContext(NamingContext);
  const inherited = useContext(OverridesContext);
  const { namespace = "", messages, overrides } = props;
  const { separator = outer.settings.separator, locale = outer.settings.locale } = props;
  const { strictIds = outer.settings.strictIds } = props;

  const node = useMemo(() => createView(parent, namespace, separator), [parent, namespace, separator]);
  const settings = useMemo(
    () => ({ separator, locale, strictIds, texts: { ...outer.settings.texts, ...messages } }),
    [separator, locale, strictIds, outer.settings.texts, messages],
  );
  // A new node is on no screen yet. Later settings wait for their commit, since a transition may never get there.
  node.settings ??= settings;
  useAttachment(node, { rendered: props.rendered }, () => commitSettings(node, settings));
  const allOverrides = useMemo(() => (overrides ? [...inherited, ...overrides] : inherited), [inherited, overrides]);

  if (!isRendered(props)) return null;
  return (
    <OverridesContext.Provider value={allOverrides}>
      <Scope node={node} prefix={namespace || outer.prefix} settings={settings}>
        {props.children}
        <Settler node={node} />
      </Scope>
    </OverridesContext.Provider>
  );
}
