/** The inspector's style sheet. It is a string, so that an app needs no CSS loader and no second import. */
export const STYLES = `
:host { all: initial; display: contents; color-scheme: inherit; visibility: inherit; }
* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }
.inspector {
  --surface: light-dark(#ffffff, #181a21);
  --sunken: light-dark(#f5f5f9, #21232c);
  --neutral: light-dark(#ebebf2, #2f323e);
  --line: light-dark(#e3e3ec, #2f323e);
  --edge: light-dark(#c4c5d4, #484c5c);
  --text: light-dark(#1b1c26, #e9eaf1);
  --muted: light-dark(#5c5f73, #a6aabd);
  --accent: light-dark(#5641d9, #b3a8ff);
  --accent-soft: light-dark(#f0eeff, #292548);
  --bad: light-dark(#b81f37, #ff9aa6);
  --bad-soft: light-dark(#fdecef, #3d1c24);
  --good: light-dark(#0f6b44, #6fd6a3);
  --good-soft: light-dark(#e5f6ed, #163227);
  --wait: light-dark(#855200, #f2c265);
  --wait-soft: light-dark(#fff3d9, #3a2d13);
  --code: var(--mono, ui-monospace, Menlo, Consolas, monospace);
  display: flex; flex-direction: column; width: 100%; height: 100%; min-height: 320px; max-height: 100dvh;
  overflow: hidden; background: var(--surface); color: var(--text);
  font: 13px/1.45 var(--sans, system-ui, sans-serif);
}
.floating, .collapsed { position: fixed; right: 12px; bottom: 12px; z-index: 2147483647; }
.floating {
  width: min(600px, 100vw - 24px); height: min(620px, 100dvh - 24px); min-height: 0;
  border: 1px solid var(--edge); border-radius: 10px; box-shadow: 0 8px 32px #0003;
}
.collapsed { width: auto; height: auto; min-height: 0; overflow: visible; background: none; }
.launcher {
  padding: 7px 14px; border-radius: 99px; background: var(--accent); color: var(--surface);
  font-weight: 600; box-shadow: 0 2px 10px #0004;
}

button, input { padding: 0; border: 0; background: none; color: inherit; font: inherit; }
button { cursor: pointer; }
code, pre, input, .value, .reference { font: 12px/1.5 var(--code); font-variant-ligatures: none; }
svg { width: 15px; height: 15px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linejoin: round; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
:is(.grid, [role="tab"], input):focus-visible { outline-offset: -2px; }
.grid[aria-activedescendant] { outline: none; }
.grid:focus-visible [aria-selected="true"] { outline: 2px solid var(--accent); outline-offset: -2px; }
.button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 5px; min-height: 24px;
  padding: 0 8px; border: 1px solid var(--edge); border-radius: 6px; background: var(--surface);
  color: var(--text); font-size: 12px;
}
.button:hover { background: var(--sunken); }
.button[aria-pressed="true"] { border-color: var(--accent); background: var(--accent); color: var(--surface); }
.icon { width: 24px; padding: 0; font-size: 15px; line-height: 1; }
.reference { color: var(--accent); text-align: left; overflow-wrap: anywhere; }
.reference:hover { text-decoration: underline; }
.hint { color: var(--muted); }
.words { white-space: pre-line; overflow-wrap: anywhere; }

.badge {
  display: inline-block; padding: 0 6px; border-radius: 99px; background: var(--neutral); color: var(--muted);
  font-size: 11px; font-weight: 600; line-height: 18px; text-align: center; white-space: nowrap;
}
[data-is="failed"], [data-is="invalid"] { background: var(--bad-soft); color: var(--bad); }
[data-is="passed"] { background: var(--good-soft); color: var(--good); }
[data-is="held back"], [data-is="withheld"], [data-is="generated id"] { background: var(--wait-soft); color: var(--wait); }
[data-is="converted"], [data-is="committed"], [data-is="busy"] { background: var(--accent-soft); color: var(--accent); }
[data-outcome] { --tone: var(--accent); --tone-soft: var(--accent-soft); }
[data-outcome="done"] { --tone: var(--good); --tone-soft: var(--good-soft); }
[data-outcome="invalid"], [data-outcome="failed"] { --tone: var(--bad); --tone-soft: var(--bad-soft); }

.top { display: flex; align-items: center; gap: 6px; padding: 0 8px 0 4px; border-bottom: 1px solid var(--line); }
[role="tablist"] { display: flex; flex: 1; }
[role="tab"] { display: flex; align-items: center; gap: 5px; padding: 9px 10px; color: var(--muted); font-weight: 550; }
[role="tab"][aria-selected="true"] { color: var(--text); box-shadow: inset 0 -2px var(--accent); }
[role="tab"][data-outcome]::after { content: ""; width: 7px; height: 7px; border-radius: 50%; background: var(--tone); }
.picking { padding: 6px 12px; background: var(--accent-soft); color: var(--accent); }
.view { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.bar { padding: 8px; border-bottom: 1px solid var(--line); }
input { width: 100%; padding: 4px 8px; border: 1px solid var(--edge); border-radius: 6px; }
input::placeholder { color: var(--muted); }
input[aria-invalid="true"] { border-color: var(--bad); }
.scroll { flex: 1 1 0; min-height: 0; overflow: auto; overscroll-behavior: contain; }
.padded { padding: 12px; }
.padded > * + * { margin-top: 10px; }

.row { display: grid; grid-template-columns: minmax(0, 2.9fr) repeat(3, minmax(70px, 1fr)); align-items: center; }
.header {
  position: sticky; top: 0; z-index: 1; border-bottom: 1px solid var(--line); background: var(--sunken);
  color: var(--muted); font-size: 11px; font-weight: 600;
}
.header > *, .value { padding: 0 6px; overflow: hidden; text-overflow: ellipsis; white-space: pre; }
.header > :first-child { padding-left: 12px; }
[role="rowgroup"] > .row { position: absolute; inset-inline: 0; border-bottom: 1px solid var(--line); cursor: default; }
[role="rowgroup"] > .row:hover { background: var(--sunken); }
[role="rowgroup"] > .row[aria-selected="true"] { background: var(--accent-soft); box-shadow: inset 3px 0 var(--accent); }
.component {
  display: grid; grid-template-columns: 20px minmax(0, 1fr); padding-left: calc(4px + var(--depth) * 11px);
  overflow: hidden; white-space: nowrap;
}
.component[aria-colspan] { grid-column: 1 / -1; }
.component code, .component small { display: flex; color: var(--muted); }
.component small { gap: 4px; font-size: 11px; line-height: 16px; }
.component .badge { font-size: 10px; line-height: 15px; }
.component :is(code, small) > span:not(.badge), .component b { overflow: hidden; text-overflow: ellipsis; }
.prefix { direction: rtl; }
.component b { flex: none; max-width: 100%; color: var(--text); font-weight: 650; }
[data-unrendered] :is(b, .value) { color: var(--muted); font-style: italic; }
.twisty { display: grid; grid-row: span 2; place-items: center; }
[aria-expanded] .twisty { cursor: pointer; }
[aria-expanded] .twisty::before {
  content: ""; width: 6px; height: 6px; border: solid var(--muted); border-width: 0 1.5px 1.5px 0; rotate: -45deg;
}
[aria-expanded="true"] .twisty::before { rotate: 45deg; }
[data-mark="unconverted"] { color: var(--bad); text-decoration: underline wavy; text-underline-offset: 2px; }
[data-mark="uncommitted"] { color: var(--accent); font-weight: 700; }

.details {
  flex: none; max-height: 55%; padding: 8px 12px 10px; overflow: auto;
  border-top: 1px solid var(--edge); background: var(--sunken); font-size: 12px;
}
.details > * + * { margin-top: 6px; }
.details code { overflow-wrap: anywhere; }
.title { display: flex; align-items: center; gap: 6px; }
.title code { flex: 1; font-weight: 700; }
.warning { padding: 4px 8px; border-radius: 6px; background: var(--wait-soft); color: var(--wait); }
.locators { padding: 0; list-style: none; }
.locators li, dl > div { display: grid; grid-template-columns: 120px minmax(0, 1fr) auto; gap: 6px; padding: 1px 0; }
.locators li { align-items: center; }
.locators code { overflow: hidden; font-size: 11px; text-overflow: ellipsis; white-space: nowrap; }
.locators span, dt { color: var(--muted); }
.locators .button { min-width: 58px; }

.summary { padding: 8px 12px; border-left: 3px solid var(--tone); border-radius: 6px; background: var(--tone-soft); }
.summary strong { color: var(--tone); }
.heading { font-weight: 650; }
.padded > .heading { margin-top: 18px; }
.filters { display: flex; flex-wrap: wrap; gap: 5px; }
.filters .badge { padding: 2px 9px; border: 1px solid currentColor; }
.filters [aria-pressed="false"] { border: 1px dashed var(--edge); background: none; color: var(--muted); }
.list { padding: 0; list-style: none; }
.list li {
  display: grid; grid-template-columns: minmax(76px, auto) minmax(0, 1fr); align-items: baseline; gap: 10px;
  padding: 5px 0; border-top: 1px solid var(--line);
}
.list li > div > :first-child { margin-right: 5px; }
.error { padding: 8px 12px; border-radius: 6px; background: var(--bad-soft); color: var(--bad); white-space: pre-wrap; }
@media (width < 480px) {
  .row { grid-template-columns: minmax(0, 1fr) 60px 60px 74px; }
  .component { padding-left: calc(var(--depth) * 6px); }
  .floating { height: 65dvh; }
  dl > div { grid-template-columns: 68px minmax(0, 1fr); }
}
`;
