// A seeded search for the post of up to 1,000 bytes that takes a view longest. It keeps the slowest posts that it has
// found, and changes and combines their parts.
import { AddRow, Command, Form, Input, Label, Message, Messages, RemoveRow, Repeat } from "facetry";
import { processPost } from "facetry/server";
import { setImmediate } from "node:timers/promises";
import { z } from "zod";
import { median } from "./targets.js";

const MAX_BYTES = 1000;
const KEPT_POSTS = 12;

const Line = z.object({ id: z.string().optional(), sku: z.string().min(2), note: z.string(), n: z.int().min(1) });
const Lines = z.array(Line);
const Tree = z.object({
  n: z.int().min(1),
  get lines() {
    return z.array(Tree);
  },
});
const linesOf = (length) => Array.from({ length }, (_, at) => ({ id: `k${at}`, sku: `S${at}`, note: "", n: 1 }));

function List({ children, ...repeat }) {
  return (
    <>
      <Repeat name="lines" {...repeat}>
        {() => (
          <div>
            <Label for="n">Count</Label> <Input name="n" /> <Message for="n" /> {children()} <RemoveRow id="x" />
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="lines" value={() => ({ id: `new${serial++}` })} />
    </>
  );
}
let serial = 0;

const texts = () => (
  <>
    <Input name="sku" /> <Message for="sku" /> <Input name="note" />
  </>
);
const tree = () => <List>{tree}</List>;
const rowKey = (line) => line.id;

const formOf = (lines, values, children) => (
  <Form id="f" method="post" schema={z.object({ lines })} defaultValues={{ lines: values }}>
    <Messages id="summary" /> {children} <Command id="save" />
  </Form>
);

export const views = {
  "a list": formOf(Lines, linesOf(2), <List rowKey={rowKey}>{texts}</List>),
  "a list with IDs by key": formOf(Lines, linesOf(2), <List idBy="key" rowKey={rowKey} children={texts} />),
  "a list with max(20)": formOf(Lines.max(20), [], <List>{texts}</List>),
  "20 rows of 1,000": formOf(Lines, linesOf(1000), <List rowKey={rowKey} size={20} children={texts} />),
  "lists in a list": formOf(z.array(Line.extend({ lines: Lines })), [], <List>{() => <List>{texts}</List>}</List>),
  "a tree": formOf(z.array(Tree), [], tree()),
};

/** Numbers from 0 to below `limit`, from a linear congruential generator. */
function createRandom(seed) {
  let state = seed;
  return (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
}

/** A post is a list of parts, each of one or many fields. Nothing is escaped that the parser would take as it is. */
function createPart(random) {
  const pick = (...choices) => choices[random(choices.length)];
  const range = (length) => Array.from({ length }, (_, at) => at);
  const count = () => pick(1, 3, 20, 20, random(100), 100, 300);
  const depth = pick(0, 0, 0, 1, 2, random(32));
  const list = `f:lines${":0:lines".repeat(depth)}`;
  const path = `lines${".0.lines".repeat(depth)}`;
  const leaf = pick("n", "n", "n=x", "n=2", "a", "sku", "x=facetry:pressed", "lines:0:n");
  const start = pick(0, 0, 2, 20, 900, 9900);
  const rows = (length) => range(length).map((at) => [String(start + at), ""]);
  return pick(
    () => [`${list}:${pick(0, 99, 999, 9999)}:${leaf}`],
    () => range(count()).map((at) => `${list}:${start + at}:${leaf}`),
    () => range(count()).map((at) => `${list}:${at.toString(36)}:${leaf}`),
    () => [`f--rows=${JSON.stringify([[path, range(count()).map((at) => pick("", "", "", at))]])}`],
    () => [`f--rows=${JSON.stringify([[path, Array(count()).fill("")]])}`],
    () => [`f--rows=${JSON.stringify(range(random(12)).map((at) => [`lines${".0.lines".repeat(at)}`, [""]]))}`],
    () => {
      const length = random(90);
      const lists = pick(
        [],
        [{ path, keys: [] }],
        [{ path, keys: [""], by: ["n"] }],
        [{ path, unsent: range(length) }],
      );
      const page = { lists, repeats: [{ id: list, rows: rows(length) }], secrets: [], others: "" };
      return [`f--rows=${JSON.stringify([[path, Array(length).fill("")]])}`, `f--keys=${JSON.stringify(page)}`];
    },
    () => [pick("f:add=facetry:pressed", "f:save=facetry:pressed", "f--rows=[]")],
  )();
}

function bodyOf(parts) {
  let body = "";
  for (const field of parts.flat()) if (body.length + field.length < MAX_BYTES) body += `${field}&`;
  return body.slice(0, -1);
}

async function time(view, body, repetitions) {
  const times = [];
  let result;
  for (let run = 0; run < repetitions; run++) {
    await setImmediate();
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const request = new Request("http://localhost/", { method: "POST", body, headers });
    const start = performance.now();
    result = await processPost(view, request);
    times.push(performance.now() - start);
  }
  return { ms: median(times), status: result.status };
}

export async function searchSmallPosts(view, { seed, tries, repetitions }) {
  const random = createRandom(seed);
  let slowest = [];
  const some = () => slowest[random(slowest.length)].parts.filter(() => random(4));
  for (let tried = 0; tried < tries; tried++) {
    const added = [createPart(random)];
    const isFresh = slowest.length < KEPT_POSTS || !random(3);
    const parts = isFresh
      ? added
      : [
          [...added, ...some()],
          [...some(), ...added],
          [...some(), ...some()],
        ][random(3)];
    const body = bodyOf(parts);
    if (slowest.some((known) => known.body === body)) continue;
    // One slow run may be the garbage collector's, so a candidate has to be slow again.
    let { ms } = await time(view, body, 1);
    if (ms > (slowest[KEPT_POSTS - 1]?.ms ?? 0)) ({ ms } = await time(view, body, 3));
    slowest = [...slowest, { parts: parts.slice(0, 8), body, ms }].sort((a, b) => b.ms - a.ms).slice(0, KEPT_POSTS);
  }

  const finalists = [];
  for (const { body } of slowest) finalists.push({ body, ...(await time(view, body, repetitions)) });
  const [worst] = finalists.sort((a, b) => b.ms - a.ms);
  const [empty, highIndex] = [
    await time(view, "f--rows=[]", repetitions),
    await time(view, "f:lines:9999:a", repetitions),
  ];
  return { empty, highIndex, worst };
}
