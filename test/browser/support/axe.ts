import axe from "axe-core";
import type { WebDriver } from "selenium-webdriver";

/** What axe-core finds wrong with the open page, one line for each element. */
export async function accessibilityFaults(driver: WebDriver): Promise<string[]> {
  if (!(await driver.executeScript("return 'axe' in window"))) await driver.executeScript(axe.source);
  return driver.executeScript(`
    return axe.run(document, { resultTypes: ["violations"] }).then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ": " + node.html + " " + node.failureSummary)),
    );`);
}
