const storageKey = "facetry-theme";

/** Applies the theme that was last chosen, else the system's. */
export function applyTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  document.documentElement.dataset.theme = localStorage.getItem(storageKey) ?? system;
}

export function toggleTheme(): void {
  localStorage.setItem(storageKey, document.documentElement.dataset.theme === "dark" ? "light" : "dark");
  applyTheme();
}
