// Reading the tags of some HTML. An app may insert HTML of its own, so this reads more than React would write.

export interface Tag {
  /** In lower case. */
  readonly name: string;
  readonly isEnd: boolean;
  /** What stands between the name and the `>`. */
  readonly attributes: string;
}

/** The elements whose content is text, even where it looks like tags. */
const RAW_TEXT = new Set(["iframe", "noembed", "noframes", "script", "style", "textarea", "title", "xmp"]);
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** A comment or a tag. Each may run to the end of the HTML, so that a broken one is not searched for again and again. */
const TOKEN = /<!--(?:-?>|.*?(?:--!?>|$))|<(\/?)([a-z][^\s/>]*)((?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>=]+|=)*)>?/gis;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

export function* tagsOf(html: string): Generator<Tag> {
  const tokens = new RegExp(TOKEN);
  for (let token = tokens.exec(html); token; token = tokens.exec(html)) {
    const [, slash, written, attributes = ""] = token;
    if (!written) continue;
    const name = written.toLowerCase();
    yield { name, isEnd: !!slash, attributes };
    // An SVG image may have an empty `<title/>` or `<style/>`.
    if (slash || !RAW_TEXT.has(name) || attributes.endsWith("/")) continue;
    const end = new RegExp(`</${name}[\\s/>]`, "gi");
    end.lastIndex = tokens.lastIndex;
    tokens.lastIndex = end.exec(html)?.index ?? html.length;
  }
}

/** An attribute's value, with the entities that React writes decoded. `undefined` if the tag does not have it. */
export function attributeOf({ attributes }: Tag, wanted: string): string | undefined {
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(attributes); match; match = ATTRIBUTE.exec(attributes)) {
    if (match[1]?.toLowerCase() !== wanted) continue;
    const value = match[2] ?? match[3] ?? match[4] ?? "";
    return value.replace(/&(amp|lt|gt|quot|#x27);/g, (entity, code: string) => ENTITIES[code] ?? entity);
  }
  return undefined;
}
