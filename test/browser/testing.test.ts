import { cssSelector, seleniumScope, xpathSelector } from "facetry/testing";
import fc from "fast-check";
import { By } from "selenium-webdriver";
import { expect, test } from "vitest";
import { testScope } from "../testing/conformance.ts";
import { testWidgets } from "../testing/widget-conformance.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();

async function open(markup, options?) {
  await browser.driver.get("about:blank");
  await browser.driver.executeScript("document.body.innerHTML = arguments[0]", markup);
  return seleniumScope(browser.driver, options);
}

testScope(open, (script) => browser.driver.executeScript(script));

testWidgets(async (props, options) => {
  await browser.openStory("fixtures-widgets--one", { args: { props: JSON.stringify(props) } });
  return seleniumScope(browser.driver, options);
});

test("a selector finds the element with its ID and no other, whatever the ID holds", async () => {
  const id = fc.oneof(
    fc.string({ unit: "binary", minLength: 1 }).filter((text) => !text.includes("\0")),
    fc.string({ unit: fc.constantFrom(...`aA0 :.#"'\\[]()\n\r\t\f-~,`), minLength: 1 }),
  );
  await open("");
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(id, { minLength: 20, maxLength: 40 }), async (ids) => {
      const found = await browser.driver.executeScript(
        `const [ids, css, xpath] = JSON.parse(arguments[0]);
        const elements = ids.map((id) => Object.assign(document.createElement("p"), { id }));
        document.body.replaceChildren(...elements);
        return ids.map((_, i) => {
          const nodes = document.evaluate(xpath[i], document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
          const byXpath = Array.from({ length: nodes.snapshotLength }, (_, n) => nodes.snapshotItem(n));
          return [...document.querySelectorAll(css[i]), ...byXpath].map((element) => elements.indexOf(element));
        });`,
        JSON.stringify([ids, ids.map(cssSelector), ids.map(xpathSelector)]),
      );
      expect(found).toEqual(ids.map((_, index) => [index, index]));
    }),
  );
});

test("Selenium takes the selectors as locators", async () => {
  await open('<p id="f:rows:a~20~b:text">Found</p>');
  for (const locator of [By.css(cssSelector("f:rows:a~20~b:text")), By.xpath(xpathSelector("f:rows:a~20~b:text"))]) {
    expect(await browser.driver.findElement(locator).getText()).toBe("Found");
  }
});
