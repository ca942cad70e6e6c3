// The text of each `Facetry:` error, by its code. Each says what is wrong and how to mend it. An `id` is a client ID.
import { checkId, checkSeparator } from "./ids.ts";
import { KEYWORD_ARGUMENTS, PLAIN_KEYWORDS } from "./keywords.ts";

/** What a text needs to know of a node. */
interface Described {
  readonly kind: string;
  readonly id: string;
  readonly title?: string;
  readonly item?: { readonly key: string | number } | undefined;
  readonly props: { readonly name?: string };
  readonly parent: Described | undefined;
}

/** A path that has found nothing, and the client ID and the members of the naming container where the search ended. */
export interface Miss {
  readonly path: string;
  readonly scope: string;
  readonly members: ReadonlyMap<string, unknown> | undefined;
}

/** The most ids that a text lists. */
const MAX_IDS = 20;

function quoted(names: Iterable<string>): string {
  return [...names].map((name) => `"${name}"`).join(", ") || "none";
}

/** Names a component and the components around it. */
function describe({ kind, id, title = kind, item, props, parent }: Described): string {
  const own = `${title} "${item && id.startsWith("#") ? item.key : id}"`;
  const named = props.name === undefined ? own : `${own} (name "${props.name}")`;
  return parent?.id ? `${named} in ${describe(parent)}` : named;
}

export function describeMiss({ path, scope, members }: Miss): string {
  const ids = [...(members?.keys() ?? [])].filter((id) => !id.startsWith("#"));
  return `finds nothing for "${path}". The nearest ids, in "${scope}", are ${quoted(ids.slice(0, MAX_IDS))}. A path does not look outward: start it at @form or at the root.`;
}

/** Why a search expression is malformed, given the keyword or the separator that this is about. */
const SYNTAX_ERRORS = {
  empty: () => 'it is empty; "@none" finds nothing',
  step: () => "expected an id or a keyword",
  keyword: () => `expected one of @${[...PLAIN_KEYWORDS, ...KEYWORD_ARGUMENTS.keys()].join(" @")}`,
  opening: (keyword: string) => `expected "(" after @${keyword}`,
  closing: () => 'expected ")"',
  argument: (keyword: string) => `@${keyword} takes ${/child|row/.test(keyword) ? "a number from 0" : "one name"}`,
  last: (keyword: string) => `nothing may follow @${keyword}`,
  separator: (separator: string) => `expected "${separator}", a space or a comma`,
};

export interface SyntaxProblem {
  readonly reason: keyof typeof SYNTAX_ERRORS;
  readonly about: string;
  readonly position: number;
}

export const MISUSE_TEXTS = {
  // IDs
  badId: (id: string, node: Described, separator: string) =>
    `"${id}" has a bad id: ${describe(node)}. ${checkId(node.id, separator)}`,
  badChildId: (id: string, prefix: string, separator: string) =>
    `useClientId("${id}") in "${prefix}" has a bad id. ${checkId(id, separator)}`,
  duplicateId: (id: string, first: Described, second: Described) =>
    `two components have the client ID "${id}": ${describe(first)}, and ${describe(second)}. Give one another id or row key, or put it in a NamingContainer.`,
  generatedId: (id: string, part: Described) =>
    `"${id}" has a generated segment, which strictIds forbids. Give an id to ${describe(part)}.`,
  badSeparator: (separator: string) => `a ViewRoot has the separator "${separator}". ${checkSeparator(separator)}`,
  badNamespace: (namespace: string, separator: string) =>
    `a ViewRoot has the namespace "${namespace}". ${checkId(namespace, separator)}`,
  nestedSeparator: () => "a ViewRoot inside a naming container cannot change the separator. Give it a namespace.",

  // Searches
  malformedExpression: (source: string, where: string, { reason, about, position }: SyntaxProblem) =>
    `the search expression is malformed at ${where}: ${SYNTAX_ERRORS[reason](about)}.\n  ${source.replace(/\s/g, " ")}\n  ${" ".repeat(position)}^`,
  expressionNotText: (given: string) => `a search expression is text, not ${given}.`,
  nothingFound: (attribute: string, expression: string, id: string, miss: Miss) =>
    `${attribute}="${expression}" of "${id}" ${describeMiss(miss)}`,
  unknownTarget: (id: string, name: string, targets: ReadonlyMap<string, string> | undefined) =>
    `"${id}" publishes no target "${name}". Its targets are ${quoted(targets?.keys() ?? [])}.`,

  // Names
  badName: (id: string, name: string) =>
    `"${id}" has the name "${name}". Use a dotted path such as "rows.0.text", without quotes, brackets, __proto__, constructor or prototype.`,
  nameInList: (id: string, name: string, path: string | undefined) =>
    `"${id}" has the name "${name}", but "${path}" is a list. Put it in a Repeat, or name a row by its index.`,
  nameNotInSchema: (id: string, name: string, path: string | undefined, parent: { keys(): string[] }) =>
    `"${id}" has the name "${name}", but the schema has no "${path}". Use one of its names there (${quoted(parent.keys())}), or an id with no name for an unbound input.`,

  noFormForHook: (call: string, id: string) =>
    `${call} is used in "${id}", where there is no value to read. Call it inside a Form. In a table, call it in a Column's children or facets.`,
  noValueToSet: (id: string) =>
    `"${id}" has no value of its own to set. Call set on an input, or on a container or a repeat that has a name.`,

  // Composites
  unknownFacet: (owner: string, name: string, names: Iterable<string>) =>
    `${owner} has no facet "${name}". Its facets are ${quoted(names)}.`,
  missingFacet: (owner: string, name: string, names: Iterable<string>) =>
    `${owner} needs a <Facet name="${name}"> among its children. Its facets are ${quoted(names)}.`,
  misplacedFacet(name: string, id: string, nearest: { title: string; facetNames: readonly string[] } | undefined) {
    const hint = nearest
      ? `The nearest is ${nearest.title} "${id}", whose facets are ${quoted(nearest.facetNames)}.`
      : `There is none around "${id}".`;
    return `the Facet "${name}" must be a child of a composite, directly or in fragments, arrays and conditionals. ${hint}`;
  },
  attachOutsideComposite: (id: string) => `the Attach in "${id}" must be a child of a composite.`,
  unknownAttachTarget: (title: string, id: string, name: string, names: string[]) =>
    `${title} "${id}" has no target "${name}" to attach to. Its targets are ${quoted(names)}.`,
  nestedTooDeep: (title: string, id: string, limit: number) =>
    `${title} "${id}" is nested more than ${limit} levels deep. Make its recursion end with the data.`,

  // Forms
  plainUseForm: (id: string | undefined) =>
    `the form prop of "${id}" comes from useForm. Make it with useCompositeForm.`,
  shouldUnregister: () =>
    "useCompositeForm takes no shouldUnregister. Inputs that are not rendered keep their values and are not validated.",
  validateOption: () => "useCompositeForm takes no validate. Give that function to the form: <Form validate={…}>.",
  unknownSchema: () =>
    "a form's schema is not a Standard Schema, so it cannot be checked. Update its library, or give useCompositeForm a resolver.",
  unknownResolver: () => "a form's resolver is not a resolver function. If it is a schema, pass it as schema.",
  schemaAndResolver: () => "useCompositeForm was given both a schema and a resolver. Leave one of them out.",
  formNotRendered: (method: string) =>
    `${method} was called, but its form is not rendered. Put the inputs in <Form form={form}>.`,
  nestedHandleSubmit: () =>
    "handleSubmit was called inside onSubmit. Pass your handler itself: <Form onSubmit={save}>.",
  unmountedBeforeSave: () =>
    "a form was unmounted while handleSubmit waited for an earlier save, so its last edits are not saved. Keep it rendered until the promise of handleSubmit has settled.",
  endlessValidation: () =>
    "validation does not end, because the values change each time. Do not set values in a validator.",
  constraintOutsideForm: (id: string, expression: string) =>
    `the Constraint "${id}" for "${expression}" is outside a Form. Put it in one.`,
  unknownForm: (id: string, form: string | null) =>
    `the Command "${id}" has form="${form}", but no form has that id. Give it the form's client ID.`,
  nothingToCapture: () =>
    "captureState needs a form that has been rendered. Give it what useCompositeForm returned, the <form> element, or the form's handle.",
  damagedState: () => "a Form's state is damaged. Give it the state from processPost or captureState, unchanged.",
  unknownStateVersion: (version: number) =>
    `a Form's state has the version ${version}. Give it the state from processPost or captureState.`,

  // Inputs
  namelessField: (prefix: string) => `a Field in "${prefix}" has neither a name nor an id. Give it one of them.`,
  wrongInputType: (id: string, type: string) =>
    `"${id}" is an Input of type "${type}". Use Checkbox, CheckboxGroup or RadioGroup.`,
  noOptions: (id: string) =>
    `"${id}" has nothing to choose from. Give it options, or bind it to an enum in the schema.`,
  duplicateOption: (id: string, value: string) =>
    `"${id}" has two options with the value "${value}", so a choice between them would be lost. Remove one, or give an optionValue that tells them apart.`,
  optionsWithoutValue: (id: string) =>
    `"${id}" cannot tell its options apart. Give it an optionValue that returns a string or a number.`,
  optionsAndChildren: (id: string) =>
    `"${id}" has both options and children. Keep one, and use placeholder for a blank.`,
  asyncEncode: () => "a codec's encode is async, so its value cannot be shown. Make encode synchronous.",

  // Repeats and tables
  nameAndItems: (id: string) => `"${id}" has both a name and items. Give it one of them.`,
  repeatOutsideForm: (id: string) => `"${id}" is outside a Form, so it has no value. Give it items.`,
  missingRowKey: (id: string) => `"${id}" has idBy="key". Give it a rowKey too.`,
  notAList: (id: string, path: string | undefined) =>
    `"${id}" repeats over "${path}", which is not a list. Bind it to an array.`,
  rowsOfItems: (id: string) => `the rows of "${id}" come from its items. Change those, or bind it with a name.`,
  noSuchRow: (id: string, index: number | undefined, length: number) =>
    `"${id}" has no row ${index}: it has ${length}, counted from 0.`,
  unknownRows: (id: string) =>
    `a row of "${id}" was transferred to something that is not a repeat's rows. Pass find("otherList").rows.`,
  transferIntoItself: (id: string, index: number) =>
    `row ${index} of "${id}" cannot be transferred into a list inside itself.`,
  outsideRow: (user: string, id: string) => `${user} is used in "${id}", outside any row. Put it in a Repeat's row.`,
  noRepeatToAddTo: (id: string, expression: string | undefined) =>
    `for="${expression}" of "${id}" finds no repeat. Give it a repeat's id.`,
  badPage: (id: string, offset: number | undefined, size: number | undefined) =>
    `"${id}" has offset ${offset} and size ${size}. Use whole numbers from 0.`,
  badPixels: (id: string, prop: string, value: number) =>
    `"${id}" has ${prop} ${value}. Use a number of pixels above 0.`,
  columnOutsideTable: (id: string) => `a Column in "${id}" is outside any table. Make it a child of a DataTable.`,
  attachInTable: (owner: string) => `${owner} publishes no targets. Put the Attach in a composite that does.`,
} satisfies Record<string, (...facts: never) => string>;
