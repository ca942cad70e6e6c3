// The widget of `<input type="file">`, which holds a `File`, or with `multiple` a list of them.
import { warnOnce } from "../core/base/misuse.ts";
import { NONE, sameItems } from "../core/base/plain-data.ts";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import type { InputNode } from "../core/types.ts";
import { domElementOf } from "../naming/elements.ts";
import type { Widget } from "./types.ts";

declare const process: { env: { NODE_ENV?: string } };

type Files = File | readonly File[] | null;

const asRaw = (files: readonly File[], multiple: boolean | undefined): Files => (multiple ? files : (files[0] ?? null));

/** The files in a value. It may also hold something that stands for a stored file, such as its URL. */
const filesIn = (raw: unknown): File[] => [raw].flat().filter((item) => item instanceof File);

/** An element's `files` is `null` for any other type of input. */
const chosenIn = (element: HTMLInputElement): File[] => [...(element.files ?? [])];

const isHolding = (element: HTMLInputElement, raw: Files): boolean => sameItems(chosenIn(element), filesIn(raw));

export function filesOf(element: HTMLInputElement): Files {
  return asRaw(chosenIn(element), element.multiple);
}

export function fileWidget(multiple: boolean | undefined): Widget<unknown, Files, HTMLInputElement> {
  return {
    blank: asRaw(NONE, multiple),
    converter: null,
    read: (element, raw) => (chosenIn(element).length && !isHolding(element, raw) ? filesOf(element) : undefined),
    write(element, raw) {
      if (isHolding(element, raw)) return;
      element.value = "";
      // jsdom has no DataTransfer, which is the only way to put files into an input.
      if (typeof DataTransfer === "undefined") return;
      const transfer = new DataTransfer();
      for (const file of filesIn(raw)) transfer.items.add(file);
      element.files = transfer.files;
    },
  };
}

/** HTML cannot fill in a file input, so an empty one, posted as a file with no name and no content, is no change. */
export function decodeFiles(posted: readonly (string | File)[], raw: unknown, multiple: boolean): unknown {
  const files = posted.filter((entry): entry is File => typeof entry !== "string" && !!(entry.name || entry.size));
  return files.length ? asRaw(files, multiple) : raw;
}

/** Warns in development of a file input whose form would post only the names of its files. */
export function warnOfEncoding(input: InputNode): void {
  if (process.env.NODE_ENV !== "production") {
    const form = closestOfKind(input, "form");
    const element = domElementOf(input)?.closest("form");
    if (!form || form.props.onSubmit || !element?.matches('[method="post" i]')) return;
    const multipart = '="multipart/form-data" i]';
    if (element.matches(`[enctype${multipart}`) || element.querySelector(`[formenctype${multipart}`)) return;
    warnOnce(
      form,
      "encType",
      `the form "${clientIdOf(form)}" would post only the name of the file in "${clientIdOf(input)}". Give it encType="multipart/form-data".`,
    );
  }
}
