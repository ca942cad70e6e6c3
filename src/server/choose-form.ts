// Which of a view's forms a post is for.
import { clientIdOf, settingsOf } from "../core/tree/node.ts";
import type { FormNode, ViewNode } from "../core/types.ts";
import { rowsFieldName } from "../post/protocol.ts";
import type { Fields } from "./body.ts";
import { Refusal } from "./refusal.ts";

export function isControl({ kind }: ViewNode): boolean {
  return kind === "input" || kind === "command";
}

export function chooseForm(nodes: readonly ViewNode[], fields: Fields, wanted: string | undefined): FormNode {
  const forms = nodes
    .filter((node) => node.kind === "form")
    .filter((form) => wanted === undefined || clientIdOf(form) === wanted);
  const [first] = forms;
  if (!first) throw new Error(`Facetry: the view given to processPost renders no Form${wanted ? ` "${wanted}"` : ""}.`);

  const names = [...fields.keys()];
  const { separator } = settingsOf(first);
  const formOfNode = (node: ViewNode): FormNode | undefined => forms.find((form) => form === node.store?.form);
  const postedControl = (): FormNode | undefined => {
    const posted = nodes.find((node) => isControl(node) && formOfNode(node) && fields.has(clientIdOf(node)));
    return posted && formOfNode(posted);
  };
  const form =
    forms.find((candidate) => fields.has(rowsFieldName(clientIdOf(candidate)))) ??
    postedControl() ??
    forms.find((candidate) => names.some((name) => name.startsWith(clientIdOf(candidate) + separator)));
  if (form) return form;
  if (forms.length === 1 && (wanted !== undefined || !names.some((name) => name.endsWith("--rows")))) return first;
  throw new Refusal("The post is for none of the view's forms.");
}
