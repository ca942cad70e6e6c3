import { useContext, useMemo, type ReactNode } from "react";
import { isValidId, isValidSeparator } from "../core/base/ids.ts";
import { misuse, misuseError } from "../core/base/misuse.ts";
import type { Texts } from "../core/base/texts.ts";
import { createRegion, createRoot } from "../core/tree/create.ts";
import { scopeInside, settingsOf, walk } from "../core/tree/node.ts";
import { isImplicitRoot } from "../core/tree/view-state.ts";
import type { Parent, Settings } from "../core/types.ts";
import { AfterCommit } from "./AfterCommit.tsx";
import { NamingContext, ParentContext } from "./context.ts";
import { OverridesContext, type Override } from "./overrides.ts";
import { isRendered } from "./props.ts";
import { Scope } from "./Scope.tsx";
import { useMountedNode } from "./use-node.ts";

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

/** The outermost `ViewRoot`, and one with a namespace, is a root. Any other only changes the settings inside it. */
function createView(parent: Parent, namespace: string, settings: Settings): Parent {
  const { separator } = settings;
  if (!isValidSeparator(separator)) throw misuseError("badSeparator", separator);
  if (namespace && !isValidId(namespace, separator)) misuse("badNamespace", namespace, separator);

  const { root } = parent;
  if (namespace || isImplicitRoot(parent)) return createRoot(settings, { namespace, outer: root, host: root.host });
  if (separator !== settingsOf(parent).separator && scopeInside(parent).id) {
    throw misuseError("nestedSeparator");
  }
  return Object.assign(createRegion({ id: "", parent }, {}), { view: { settings } });
}

/** New settings take effect when React commits them, since a transition may be thrown away. */
function commitSettings(top: Parent, settings: Settings): void {
  const { view } = top;
  const before = view.settings;
  view.settings = settings;
  if (before !== settings) walk(top, (node) => node.view === view && node.store?.onSettingsChange(node, before));
}

/** Configures everything below it. It is optional, and renders no element. */
export function ViewRoot(props: ViewRootProps): ReactNode {
  const parent = useContext(ParentContext);
  const outer = useContext(NamingContext);
  const inherited = useContext(OverridesContext);
  const { namespace = "", messages, overrides } = props;
  const { separator = outer.settings.separator, locale = outer.settings.locale } = props;
  const { strictIds = outer.settings.strictIds } = props;

  const settings = useMemo(
    () => ({ separator, locale, strictIds, texts: { ...outer.settings.texts, ...messages } }),
    [separator, locale, strictIds, outer.settings.texts, messages],
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the other settings are updated by `commitSettings`
  const node = useMemo(() => createView(parent, namespace, settings), [parent, namespace, separator]);
  useMountedNode(node, { rendered: props.rendered }, () => commitSettings(node, settings));
  const allOverrides = useMemo(() => (overrides ? [...inherited, ...overrides] : inherited), [inherited, overrides]);

  if (!isRendered(props)) return null;
  return (
    <OverridesContext.Provider value={allOverrides}>
      <Scope node={node} prefix={namespace || outer.prefix} settings={settings}>
        {props.children}
        <AfterCommit node={node} />
      </Scope>
    </OverridesContext.Provider>
  );
}
