import { formatText, type ErrorInfo } from "../base/texts.ts";
import { settingsOf } from "../tree/node.ts";
import type { ViewNode } from "../types.ts";

/** Tells screen readers of something that has happened at `node`, in its language. An empty text says nothing. */
export function announce(node: ViewNode, content: ErrorInfo, label = ""): void {
  const settings = settingsOf(node);
  const text = formatText(content, label, settings);
  if (text) node.store?.form?.announce?.(text, settings.locale);
}
