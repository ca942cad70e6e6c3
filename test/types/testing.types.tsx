// The element type that each tool gives its page object.
import { playwrightScope, seleniumScope } from "facetry/testing";
import type { Frame, Locator, Page } from "playwright-core";
import type { WebDriver, WebElement } from "selenium-webdriver";
import { exactly } from "./exactly.ts";

export async function elements(page: Page, frame: Frame, driver: WebDriver) {
  exactly<Locator>()(await playwrightScope(page).in("f").element("name"));
  exactly<Locator>()(await playwrightScope(frame).element("name"));
  exactly<WebElement>()(await seleniumScope(driver).element("name"));
  // @ts-expect-error a driver is no page
  playwrightScope(driver);
}
