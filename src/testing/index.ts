export { clientId, createClientId, type IdOptions, optionId, type Segment } from "./client-id.ts";
export { type PlaywrightPage, playwrightScope } from "./playwright.ts";
export type { ActOptions, Path, Scope, ScopeOptions } from "./scope.ts";
export { cssSelector, xpathSelector } from "./selectors.ts";
export { type SeleniumDriver, seleniumScope } from "./selenium.ts";
export { testingLibraryScope, type TestingLibraryTools } from "./testing-library.ts";
export { compareIdManifests, type IdChanges } from "./manifest-compare.ts";
export { type IdEntry, idManifest, seleniumIdManifest } from "./manifest.ts";
