import { expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const saved = async () => (await browser.actions()).map(({ args }) => args[0]);

test("a required select blocks Save only while its facet is on, and only in its own panel", async () => {
  await browser.openStory("facets-unrendered-inputs--switched");
  const trip = browser.in("trip");
  expect(await trip.has(["outward", "meal"])).toBe(false);
  await trip.press("save");
  expect(await saved()).toEqual([{ outward: { dining: false }, back: { dining: false } }]);

  await trip.check(["outward", "dining"]);
  await trip.press("save");
  await trip.check(["back", "dining"]);
  expect(await trip.allMessages()).toEqual({ "trip:outward:meal": "Meal is required" });

  await trip.choose(["outward", "meal"], "Vegan");
  await trip.press("save");
  expect(await trip.allMessages()).toEqual({ "trip:back:meal": "Meal is required" });
  expect(await saved()).toHaveLength(1);

  await trip.check(["back", "dining"], false);
  await trip.press("save");
  expect((await saved())[1]).toEqual({ outward: { dining: true, meal: "Vegan" }, back: { dining: false } });
});

test("a valid edit that leaves the page is saved, and an invalid one is withheld but kept", async () => {
  await browser.openStory("facets-unrendered-inputs--withheld");
  const form = browser.in("connection");
  for (const port of ["2222", "99999"]) {
    await form.type(["server", "port"], port);
    await form.press(["server", "advanced"]);
    await form.press("save");
    await form.press(["server", "advanced"]);
  }
  expect(await saved()).toMatchObject([{ port: 2222 }, { port: 2222 }]);
  expect(await form.value(["server", "port"])).toBe("99999");
});

test("each copy of a facet has its own text and message", async () => {
  await browser.openStory("facets-one-facet-many-places--copies");
  const paper = browser.in("paper");
  const review = paper.in("review");
  await review.type(["files", 0, "text"], "Too long");
  await review.type(["author", "text"], "Thank you");
  await paper.press("send");
  expect(Object.keys(await paper.allMessages())).toEqual(["paper:review:files:1:text", "paper:review:editor:text"]);

  await review.type(["files", 1, "text"], "Blurred");
  await review.press(["editor", "toggle"]);
  await paper.press("send");
  expect(await saved()).toEqual([
    {
      "paper:review:files:0:text": "Too long",
      "paper:review:files:1:text": "Blurred",
      "paper:review:author:text": "Thank you",
    },
  ]);
});
