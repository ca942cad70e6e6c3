// The lifecycle cases as views. No DOM is needed here, so that a server can process the same views.
import { Command, Form, Input, integerConverter, Message, Region } from "facetry";
import { Fragment, type ReactNode } from "react";
import fixture from "../fixtures/faces/lifecycle.json" with { type: "json" };

type Value = string | number | null;
export type Model = Record<string, Value>;
export type ValueChange = { input: string; old: unknown; new: unknown };

interface Bounds {
  kind: "length" | "range";
  min?: number;
  max?: number;
}

interface InputNode {
  kind: "input";
  id: string;
  rendered: boolean;
  required: boolean;
  immediate: boolean;
  converter: "integer" | null;
  validators: Bounds[];
  model: Value;
  submitted: string;
}

type Node = InputNode | { kind: "form" | "group"; id: string; rendered?: boolean; children: Node[] };

export interface LifecycleCase {
  tree: Node[];
  expected: { actionRuns: boolean; messages: Record<string, string[]>; model: Model; valueChanges: ValueChange[] };
}

export const lifecycleCases = fixture.cases as unknown as LifecycleCase[];

/** Every input of a tree. `rendered` is false also where a group around it is unrendered. */
export function inputsOf(nodes: Node[], isRendered = true): (InputNode & { clientId: string })[] {
  return nodes.flatMap((node) => {
    const rendered = isRendered && node.rendered !== false;
    return node.kind === "input"
      ? [{ ...node, rendered, clientId: `f:${node.id}` }]
      : inputsOf(node.children, rendered);
  });
}

/** A form's values keyed as the cases key them. */
export const byClientId = (values: object) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`f:${name}`, value]));

function validator({ kind, min, max }: Bounds) {
  return (value: unknown) => {
    const measure = kind === "length" ? String(value).length : Number(value);
    if (Number.isNaN(measure)) return "range-type";
    if (measure >= (min ?? -Infinity) && measure <= (max ?? Infinity)) return undefined;
    if (kind === "range" && min !== undefined && max !== undefined) return "range-between";
    return measure < (min ?? -Infinity) ? `${kind}-min` : `${kind}-max`;
  };
}

interface Listeners {
  onSubmit?(values: object): void;
  onValueChange?(change: ValueChange): void;
  /** Gets the committed values when the immediate command `f:peek` is pressed. */
  onPeek?(values: object): void;
}

const integer = integerConverter();

function build(nodes: Node[], listeners: Listeners): ReactNode {
  return nodes.map((node) =>
    node.kind === "input" ? (
      <Fragment key={node.id}>
        <Input
          name={node.id}
          rendered={node.rendered}
          required={node.required}
          immediate={node.immediate}
          converter={node.converter ? integer : undefined}
          validate={node.validators.map(validator)}
          requiredMessage="required"
          converterMessage="conversion"
          onValueChange={({ oldValue, newValue }) =>
            listeners.onValueChange?.({ input: `f:${node.id}`, old: oldValue, new: newValue })
          }
        />
        <Message for={node.id} all />
      </Fragment>
    ) : (
      <Region key={node.id} id={node.id} rendered={node.rendered}>
        {build(node.children, listeners)}
      </Region>
    ),
  );
}

/** The form `f` of a case, with the command `f:save`. */
export function lifecycleView({ tree }: LifecycleCase, listeners: Listeners = {}) {
  const [form] = tree;
  if (form?.kind !== "form") throw new Error("A lifecycle case starts with its form");
  const defaultValues = Object.fromEntries(inputsOf(tree).map(({ id, model }) => [id, model]));
  return (
    <Form id={form.id} defaultValues={defaultValues} onSubmit={(values) => listeners.onSubmit?.(values)}>
      {build(form.children, listeners)}
      <Command id="save">Save</Command>
      <Command id="peek" immediate action={(values) => listeners.onPeek?.(values as object)}>
        Peek
      </Command>
    </Form>
  );
}
