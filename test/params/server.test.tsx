// @vitest-environment node
import { useViewLink, useViewParam, ViewLocation } from "facetry";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";

function Page({ converter }: { converter?: { parse(text: string, context): unknown; format(): string } }) {
  const { value, message, status } = useViewParam("id", { converter, required: true });
  return <a href={useViewLink()("/print")}>{String(value ?? message ?? status)}</a>;
}

const serve = (url, converter?) =>
  renderToStaticMarkup(<ViewLocation url={url} children={<Page converter={converter} />} />);

test.each([
  ["/edit?id=7#x", '<a href="/print?id=7">7</a>'],
  [new URL("https://shop.example/edit?id=8"), '<a href="/print?id=8">8</a>'],
  ["//?id=%", '<a href="/print?id=%">Id is not valid</a>'],
  ["/edit#?id=7", '<a href="/print">Id is required</a>'],
  [undefined, '<a href="/print">pending</a>'],
])("a server renders %s", (url, html) => expect(serve(url)).toBe(html));

test("nothing is kept from one request to the next", () => {
  let user = "ann";
  const converter = { parse: (text: string) => `${user} ${text}`, format: String };
  expect(serve("/edit?id=1", converter)).toContain("ann 1");
  user = "bob";
  expect(serve("/edit?id=1", converter)).toContain("bob 1");
});

test("a load that the server cannot wait for is pending, and aborted", () => {
  const parse = vi.fn(async (_text, _context) => "late");
  expect(serve("/edit?id=1", { parse, format: String })).toContain("pending");
  expect(parse.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
});
