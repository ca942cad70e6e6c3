// IDs and row keys that could break generated code.
import fc from "fast-check";

const words = (text: string) => text.split(/\s+/);

const punctuation = [
  ...words(
    String.raw`a"b a'b a\b a\ \u000a \\u000a é\u0022 \N{DASH} */ /* // # """ ''' %s %n {} {0} {name} } $& </script>`,
  ),
  ...["${process.exit(7)}", "`", '"); System.exit(7); ("', '"+__import__("os")._exit(7)+"', "a b", " ", "a\tb"],
  ...["a\nb", "a\rb", "\r\n", "a\0b", "\u00001", "a\x1bb", "a\x7fb", "a\x85b", "a\u2028b", "a\u202eb", "\ufeffa"],
];

const scripts = words(
  "größe GRÖSSE 名前 имя όνομα שם اسم नाम ชื่อ 이름 ǅ İ ı ß ŉ ΐ µ ª ゙ ﬁx fix 𝒳 X 𠮷 😀 ² ٣ Ꟁ 𞓐 e\u0301 é",
);

const keywords = words(`class def None True import lambda self property int str list new null this super switch enum
  yield var record async await constructor prototype then __proto__ __init__ __class__ toString valueOf hasOwnProperty
  getClass hashCode wait notify clone equals finalize java org String Object Array Error Promise time error`);

const runtimeNames =
  words(`id element exists message messages allMessages all_messages idle type choose check press value text checked chosen
  label option row rows byKey by_key rowCount row_count browser _browser _rowId _row_ids _click Part Control Browser
  SCRIPT SEPARATOR AwkwardPage`);

const alike = words(
  "firstName first_name first-name FirstName FIRST_NAME first_name_2 firstName_2 id_ _ __ _0 at0 0 x--y",
);

const segments = [...new Set([...punctuation, ...scripts, ...keywords, ...runtimeNames, ...alike, "n".repeat(300)])];

/**
 * Each segment as a member of the page and as a container. The names that classes have of their own are also members of
 * an input that has rows too, where all of them are taken.
 */
export const awkwardIds = [
  ...segments.flatMap((segment) => [segment, `${segment}:inner`]),
  "all",
  ...[...runtimeNames, ...keywords].flatMap((segment) => [`all:${segment}`, `all:{row}:${segment}`]),
  `tree${":followUps:{row}".repeat(30)}:answer`,
  "empty::segment",
];

/** Every 199th code point, which takes in letters that are newer than Python's and Java's Unicode tables. */
const sample = Array.from({ length: 1100 }, (_, index) => String.fromCodePoint(index * 199)).filter((character) =>
  /[^\p{Cn}\p{Cs}]/u.test(character),
);

export const awkwardKeys = [
  ...[
    "",
    "7",
    "-1",
    "-",
    "a-",
    "SKU-204",
    "a--b",
    "a-b-c",
    "_-_",
    "a_b",
    "a b:c",
    "~",
    "~20~",
    "𝒳-𠮷",
    "😀-a",
    "é-e\u0301",
  ],
  ...punctuation,
  ...scripts,
  sample.join(""),
  ...fc.sample(fc.string({ unit: fc.constantFrom(...'aZ0_-~:\\"$ é𝒳😀') }), { numRuns: 100, seed: 1 }),
];
