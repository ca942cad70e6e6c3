// Describing a widget to the core, as a `Field`.
import { converterFor, guardFor } from "../converters/defaults.ts";
import { isEmpty } from "../core/base/plain-data.ts";
import type { Rule } from "../core/base/rule.ts";
import { notify } from "../core/tree/node.ts";
import type { Field, InputNode, InputNodeProps } from "../core/types.ts";
import { attachable, rawOf } from "../core/values/edits.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { asConverter } from "../schema/codec.ts";
import { decodeFiles } from "./file.ts";
import { bySpelling, withLineFeeds } from "../core/base/line-breaks.ts";
import { presetOf } from "./preset.ts";
import { linesWidget, lineWidget } from "./text.ts";
import type { KnownWidget } from "./types.ts";

/** How a widget without its own `decode` reads a post. The type of its blank content says what it holds. */
function decodeLike({ blank = "", type }: AnyWidget, posted: readonly (string | File)[], raw: unknown): unknown {
  const texts = posted.filter((entry) => typeof entry === "string");
  if (blank === false) return texts.length > 0;
  const shown = [raw].flat().filter((item) => typeof item === "string");
  const spellings = bySpelling(shown);
  // Without a type the element may be a text area, where a line break that is missing has been deleted.
  const { decode } = type && type !== "hidden" ? lineWidget : linesWidget;
  const entered = texts.map((text) => decode([text], spellings.get(withLineFeeds(text))?.[0] ?? shown[0] ?? ""));
  return Array.isArray(blank) ? entered : isEmpty(blank) ? (entered[0] ?? blank) : raw;
}

/** The input's own converter or its `Attach`'s, else the widget's, else one that suits the schema's type. */
function converterOf(
  node: InputNode,
  props: InputNodeProps,
  widget: AnyWidget,
  rule: Rule | undefined,
): Field["converter"] {
  const own = attachable(node, "converter", props);
  if (own) return asConverter(own);
  if (widget.blank === false && !widget.converter) return rule?.traits.checkbox;
  if (widget.converter !== undefined) return widget.converter ?? undefined;
  return converterFor(rule?.hints, widget.type) ?? guardFor(widget.type);
}

/** A widget of any types. Its `ref` is left out, since the core has no use for it. */
type AnyWidget = Omit<KnownWidget<unknown, unknown, unknown>, "ref">;

/** Counts the element's unseen content as rendered, so that the next render sees a change and writes over it. */
function discardUnseen(node: InputNode): void {
  const { element, field } = node;
  const raw = element ? field.read?.(element, field.raw) : undefined;
  if (raw === undefined) return;
  node.field = { ...field, raw };
  notify(node);
}

/** The field of an input, as one render has it. */
export function createField(
  node: InputNode,
  props: InputNodeProps & PartProps,
  widget: AnyWidget,
  rule: Rule | undefined,
  locale: string,
): Field {
  const { blank = "", offers, decode, read } = widget;
  const converter = converterOf(node, props, widget, rule);
  // A hidden input shows nothing, so its default is left to the schema, which may make a new one for each submit.
  const preset = widget.type === "hidden" ? undefined : presetOf(node, rule, { converter, blank });
  const raw = isRendered(props) ? rawOf(node, { converter, blank, preset }, locale) : blank;
  const holdsFiles = (widget.type ?? props.type) === "file";
  return {
    blank,
    converter,
    raw,
    preset,
    read,
    discardUnseen,
    holdsFiles,
    isCustom: widget.isCustom,
    hasOwnDecode: widget.isCustom && !!decode,
    offers: offers && ((value) => offers(value, rawOf(node, node.field, locale))),
    decode(posted) {
      if (decode) return decode(posted, raw);
      return holdsFiles ? decodeFiles(posted, raw, Array.isArray(blank)) : decodeLike(widget, posted, raw);
    },
  };
}

/** Gives an input another converter without a render. */
export function setConverter(node: InputNode, converter: Field["converter"]): void {
  node.field = { ...node.field, converter };
}
