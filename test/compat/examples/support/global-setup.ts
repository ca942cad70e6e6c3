import type { TestProject } from "vitest/node";
import { findChrome } from "../../../browser/support/chrome.ts";

export default function setup(project: TestProject) {
  project.provide("chrome", findChrome());
}
