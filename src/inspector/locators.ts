// Code that finds an element, for each testing tool.
import { cssSelector } from "../testing/selectors.ts";

export const TOOLS = ["Selenium Java", "Selenium Python", "Selenium JavaScript", "Playwright"] as const;
export type Tool = (typeof TOOLS)[number];

/** Selenium's bindings turn an ID into CSS, and Python's does so without escaping it. */
const SAFE_ID = /^[\p{L}\p{M}\p{N}_:.~-]+$/u;

/** JSON's escapes mean the same in Java, Python and JavaScript. */
function quote(text: string, tool: Tool): string {
  const json = JSON.stringify(text);
  const readsBetter = tool !== "Selenium Java" && text.includes('"') && !/['\\]/.test(text);
  return readsBetter ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json;
}

/** Finds the element with an ID. */
export function locatorOf(tool: Tool, id: string): string {
  const isSafe = SAFE_ID.test(id) && tool !== "Playwright";
  const text = quote(isSafe ? id : cssSelector(id), tool);
  switch (tool) {
    case "Selenium Java":
      return `driver.findElement(By.${isSafe ? "id" : "cssSelector"}(${text}))`;
    case "Selenium Python":
      return `driver.find_element(By.${isSafe ? "ID" : "CSS_SELECTOR"}, ${text})`;
    case "Selenium JavaScript":
      return `driver.findElement(By.${isSafe ? "id" : "css"}(${text}))`;
    case "Playwright":
      return `page.locator(${text})`;
  }
}

/** Finds the elements whose IDs start with a prefix. */
export function prefixLocatorOf(tool: Tool, prefix: string): string {
  const text = quote(cssSelector(prefix).replace("=", "^="), tool);
  switch (tool) {
    case "Selenium Java":
      return `driver.findElements(By.cssSelector(${text}))`;
    case "Selenium Python":
      return `driver.find_elements(By.CSS_SELECTOR, ${text})`;
    case "Selenium JavaScript":
      return `driver.findElements(By.css(${text}))`;
    case "Playwright":
      return `page.locator(${text})`;
  }
}
