// Random editing sessions, compared step by step with a plain model of the rules.
import { cleanup, fireEvent } from "@testing-library/react";
import { Message, Repeat, useClientId, useViewState } from "facetry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, run, shown, texts } from "../support/page.ts";
import { runs } from "../support/runs.ts";

const LIMIT = 12;

interface Line {
  text: string;
  committed: number;
  isEdited: boolean;
  isOpen: boolean;
  message?: string | undefined;
}

const newLine = (count: number): Line => ({ text: String(count), committed: count, isEdited: false, isOpen: true });
const faultOf = ({ text }: Line) => (!/^\d+$/.test(text) ? "Unreadable" : Number(text) < 1 ? "Too few" : undefined);
const commit = (line: Line) => Object.assign(line, { committed: Number(line.text), isEdited: false });
const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);

function leave(line: Line) {
  line.message = undefined;
  if (line.isEdited && !faultOf(line)) commit(line);
}

function Cell() {
  const [isOpen, setOpen] = useViewState("open", true);
  return (
    <div>
      <button type="button" id={useClientId("toggle")} onClick={() => setOpen(!isOpen)} />
      {isOpen && <Field name="count" converterMessage="Unreadable" />}
    </div>
  );
}

const list = (
  <>
    <Repeat name="lines">{() => <Cell />}</Repeat>
    <Message for="lines" />
  </>
);

const step = fc.record({
  kind: fc.constantFrom(..."type type type toggle toggle save save insert remove move swap away".split(" ")),
  a: fc.nat(11),
  b: fc.nat(11),
  text: fc.constantFrom("0", "2", "03", "9", "x"),
});

async function play(schema: z.ZodType, steps: (typeof step extends fc.Arbitrary<infer T> ? T : never)[]) {
  const lines = [1, 2, 3].map(newLine);
  const form = mountForm({ schema, defaultValues: { lines: lines.map(({ committed: count }) => ({ count })) } }, list);
  const candidates = () => lines.map((line) => (line.isOpen ? Number(line.text) : line.committed));
  const isHeld = () => lines.some((line) => line.isOpen && faultOf(line));
  let isSubmitted = false;

  for (const { kind, text, ...at } of steps) {
    const [a, b] = [at.a % lines.length, at.b % lines.length];
    const line = lines[a];
    if (kind === "insert") {
      const index = at.a % (lines.length + 1);
      lines.splice(index, 0, newLine(at.b % 4));
      await run(() => form.rows("lines").insert(index, { count: at.b % 4 }));
    } else if (kind === "away") {
      for (const each of lines) leave(each);
      await form.update(null);
      await form.update(list);
    } else if (kind === "save") {
      isSubmitted = true;
      for (const each of lines) each.message = each.isOpen ? faultOf(each) : undefined;
      const isTooMany = !isHeld() && sum(candidates()) > LIMIT;
      const isValid = !isHeld() && !isTooMany;
      expect(await form.save()).toEqual(isValid ? { lines: candidates().map((count) => ({ count })) } : undefined);
      expect(shown()["f:lines"]).toBe(isTooMany ? "Too many" : undefined);
      if (isValid) {
        lines.filter(({ isOpen }) => isOpen).forEach(commit);
        const withheld = lines.flatMap(({ isEdited }, index) => (isEdited ? [`lines.${index}.count`] : []));
        expect([...form.submission().withheld].sort()).toEqual(withheld.sort());
      }
    } else if (!line) {
      continue;
    } else if (kind === "type" && line.isOpen && text !== line.text) {
      Object.assign(line, { text, isEdited: true });
      if (isSubmitted) line.message = faultOf(line);
      await run(() => fireEvent.change(byId(`f:lines:${a}:count`), { target: { value: text } }));
    } else if (kind === "toggle") {
      line.isOpen = !line.isOpen;
      if (!line.isOpen) leave(line);
      await run(() => fireEvent.click(byId(`f:lines:${a}:toggle`)));
    } else if (kind === "remove") {
      lines.splice(a, 1);
      await run(() => form.rows("lines").remove(a));
    } else if (kind === "move") {
      lines.splice(b, 0, ...lines.splice(a, 1));
      await run(() => form.rows("lines").move(a, b));
    } else if (kind === "swap") {
      [lines[a], lines[b]] = [lines[b]!, line];
      await run(() => form.rows("lines").swap(a, b));
    }

    const { "f:lines": listMessage, ...messages } = shown();
    expect(texts()).toEqual(lines.filter(({ isOpen }) => isOpen).map((each) => each.text));
    expect(messages).toEqual(
      Object.fromEntries(lines.map(({ message }, index) => [`f:lines:${index}:count`, message])),
    );
    if (listMessage) expect(messages).toEqual({});
    if (listMessage && !isHeld()) expect(sum(candidates())).toBeGreaterThan(LIMIT);
  }
}

const isWithinLimit = (lines: { count: number }[]) => sum(lines.map(({ count }) => count)) <= LIMIT;
const schemaOf = (count: z.ZodType<number>, check: (lines: { count: number }[]) => unknown) =>
  z.object({ lines: z.array(z.object({ count })).refine(check, "Too many") });

test.each([
  ["sync", schemaOf(z.int().min(1, "Too few"), isWithinLimit)],
  [
    "async",
    schemaOf(
      z.int().refine(async (count) => count > 0, "Too few"),
      async (lines) => isWithinLimit(lines),
    ),
  ],
])("texts, messages, withheld edits and saved values agree with the model, with %s rules", async (_, schema) => {
  const sessions = fc.asyncProperty(fc.array(step, { maxLength: 25, size: "max" }), (steps) => play(schema, steps));
  await fc.assert(sessions.afterEach(cleanup), runs(40));
});
