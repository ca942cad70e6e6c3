/** The kits by their file in kits/, with their names in the report. */
export const kits = {
  facetry: "Facetry",
  "facetry-key": 'Facetry, `idBy="key"`',
  "rhf-register": "react-hook-form, `register`",
  "rhf-controller": "react-hook-form, `useController`",
  "rhf-memo": "react-hook-form, tuned with `memo`",
  tanstack: "TanStack Form",
  react: "plain React",
};

export const isFacetry = (kit) => kit.startsWith("facetry");

/** The timed operations, with their names in the report. */
export const operations = {
  mount: "mount",
  submit: "submit",
  failedSubmit: "failed submit",
  keystroke: "keystroke",
  append: "append",
  swap: "swap",
  remove: "remove first",
};

/**
 * One run, in order. `clear` blanks an input so that the next submit fails, and the keystrokes go into that input.
 * `resubmit` shows that the edits reached the values. Neither is reported.
 */
export const sequence = [
  "mount",
  "submit",
  "clear",
  "failedSubmit",
  ...Array(5).fill("keystroke"),
  "append",
  "swap",
  "remove",
  "resubmit",
];

/** The test for leaks: each round appends some rows to a small form and removes as many from its start. */
export const churn = { size: 5, rowsPerRound: 3, rounds: 100, warmUpRounds: 20 };
