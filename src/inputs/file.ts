// The widget of `<input type="file">`, which holds a `File`, or with `multiple` a list of them.
import { NONE, sameItems } from "../core/base/plain-data.ts";
import type { Widget } from "./types.ts";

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
    decode(posted, raw) {
      // HTML cannot fill in a file input, so an empty one, posted as a file with no name, is no change.
      const files = posted.filter((entry): entry is File => typeof entry !== "string" && !!entry.name);
      return files.length ? asRaw(files, multiple) : raw;
    },
  };
}
