import { By } from "selenium-webdriver";
import { describe, expect, test } from "vitest";
import { listen } from "../accessibility/live-regions.js";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const form = () => browser.in("f");
const open = (args) => browser.openStory("fixtures-accessibility--rows", { args });

const controls = ["sku", "note", "size", "gift", "colour", "maker", "down", "remove"];
const ownNames = ["Sku", "Note", "Size", "Gift", "Colour", "Maker", "Move down", "Remove"];

/** The names that the browser itself computes for a row's controls. */
async function namesIn(index) {
  const names = [];
  for (const id of controls) {
    names.push((await browser.driver.findElement(By.id(form().id("lines", index, id))).getAccessibleName()).trim());
  }
  return names;
}

test("each control's name ends with its row's label, which follows the row", async () => {
  await open();
  expect(await namesIn(1)).toEqual(ownNames.map((name) => `${name} Pot`));
  await form().press(["lines", 0, "down"]);
  await expect.poll(() => namesIn(1)).toEqual(ownNames.map((name) => `${name} Cup`));
  await form().press("add");
  await expect.poll(() => namesIn(2)).toEqual(ownNames.map((name) => `${name} Row 3`));
  await form().press("save");
  expect(await accessibilityFaults(browser.driver)).toEqual([]);
});

test("row labels move nothing on the page", async () => {
  const layout = async (args) => {
    await open(args);
    return browser.driver.executeScript(`return document.fonts.ready.then(() =>
      [...document.querySelectorAll("form *")].map((element) => JSON.stringify(element.getBoundingClientRect())))`);
  };
  expect(await layout({ hasRowLabel: true })).toEqual(await layout({ hasRowLabel: false }));
});

test("each step is announced once", async () => {
  await open({ hasSummary: true });
  await browser.driver.executeScript(`window.heard = (${listen})()`);
  const hear = async (path) => {
    await form().press(path);
    return browser.driver.executeScript("return heard()");
  };
  expect(await hear("save")).toEqual(["polite: Cup: Sku is required"]);
  expect(await hear("save")).toEqual(["polite: Errors to correct: 2"]);
  expect(await hear(["lines", 0, "down"])).toEqual(["polite: Cup moved to position 2"]);
  expect(await hear("add")).toEqual(["polite: Row 3 added"]);
  expect(await hear(["lines", 0, "remove"])).toEqual(["polite: Pot removed"]);
});

describe("Chromium's accessibility tree", () => {
  /** The role and the text of each live region that has a text. */
  async function liveRegions() {
    const { nodes } = await browser.driver.sendAndGetDevToolsCommand("Accessibility.getFullAXTree", {});
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const textOf = (node) =>
      node.role?.value === "StaticText" ? node.name.value : node.childIds.map((id) => textOf(byId.get(id))).join("");
    return nodes.flatMap((node) => {
      const live = node.properties?.find(({ name }) => name === "live")?.value.value ?? "off";
      return (live !== "off" || node.role?.value === "alert") && textOf(node)
        ? [[node.role.value, live, textOf(node)]]
        : [];
    });
  }

  test("has an alert for each error, of which one is live", async () => {
    await open();
    await form().press("save");
    expect(await liveRegions()).toEqual([
      ["alert", "assertive", "Sku is required"],
      ["alert", "off", "Sku is required"],
    ]);
  });

  test("has a row edit in a polite region", async () => {
    await open();
    await form().press(["lines", 1, "remove"]);
    expect(await liveRegions()).toEqual([["generic", "polite", "Pot removed"]]);
  });
});
