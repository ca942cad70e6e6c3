// Draws a planned view with the kit. All of its checks, converters and actions report to a referee.
import * as kit from "facetry";
import { Activity, Fragment, StrictMode, useEffect, useState } from "react";
import * as z from "zod";

const { AddRow, Command, Constraint, Facet, Form, Input, Message, MoveRow, RemoveRow, Repeat } = kit;

function schemaOf(shape, referee) {
  if (shape.type === "key") return z.string();
  const { input, check } = shape;
  let schema;
  if (input) schema = input.type === "text" ? z.string() : z.int();
  else if (shape.item) schema = z.array(schemaOf(shape.item, referee));
  else schema = z.object(Object.fromEntries(Object.entries(shape.fields).map(([k, s]) => [k, schemaOf(s, referee)])));
  if (check) {
    schema = schema.superRefine((value, context) => {
      const report = (message) => void (message && context.addIssue({ code: "custom", message }));
      const result = referee.ask(check, value);
      return result instanceof Promise ? result.then(report) : report(result);
    });
  }
  if (input?.transform && input.type === "text") schema = schema.transform((text) => `${text}!`);
  return input?.empty === "optional" ? schema.optional() : input?.empty === "nullable" ? schema.nullable() : schema;
}

const facets = { body: {} };
const Inner = kit.defineComposite({
  name: "Inner",
  facets,
  namingContainer: false,
  render: (_, cc) => cc.facet("body"),
});

function renderPanel({ isPlaced, node }, cc) {
  if (!isPlaced) return null;
  if (node.through !== "forwarded") return cc.facet("body", node) ?? cc.children;
  const body = cc.facet("body");
  return (
    body && (
      <Inner id={`inner${node.number}`}>
        <Facet name="body">{body}</Facet>
      </Inner>
    )
  );
}

const CONTAINERS = {
  container: kit.NamingContainer,
  region: kit.Region,
  composite: kit.defineComposite({ name: "Panel", facets, render: renderPanel }),
  layout: kit.defineComposite({ name: "Layout", facets, namingContainer: false, render: renderPanel }),
};

const List = kit.defineComposite({
  name: "List",
  facets,
  render: ({ list }, cc) => (
    <Repeat id="rows" {...list}>
      {(row) => cc.facet("body", row)}
    </Repeat>
  ),
});

let marks = 0;
const newMark = () => ++marks;

/** Shows a number kept in React state and one kept in view state, by which a row can be known again. */
function Marks() {
  const [state] = useState(newMark);
  const [viewState] = kit.useViewState("mark", newMark);
  return <i id={kit.useClientId("marks")} data-state={state} data-view-state={viewState} />;
}

const draw = (nodes, referee) =>
  nodes.map((node) => {
    const Component = node.hide ? Hideable : Part;
    return <Component key={node.number} node={node} referee={referee} />;
  });

function Rows({ node, referee, common }) {
  const { validate, ...outer } = common;
  const rowKey = node.keys && (node.item ? String : (item) => item.key);
  const list = { validate, rowKey, idBy: node.keys === "idByKey" ? "key" : undefined };
  const row = () => (
    <>
      <Marks />
      {draw(node.children, referee)}
      {node.buttons && (
        <>
          <RemoveRow id="remove" />
          <MoveRow id="up" by={-1} />
          <AddRow id="add" value={() => referee.nextItem} />
        </>
      )}
    </>
  );
  return node.inComposite ? (
    <List {...outer} list={list}>
      <Facet name="body">{row}</Facet>
    </List>
  ) : (
    <Repeat {...outer} {...list}>
      {row}
    </Repeat>
  );
}

function Part({ node, referee, isHidden = false }) {
  const hiddenBy = isHidden && node.hide;
  const validate = node.validate && ((value) => referee.ask(node.validate, value));
  const common = { id: node.ownId, name: node.name, rendered: hiddenBy !== "prop", validate };
  if (node.kind === "repeat") return <Rows node={node} referee={referee} common={common} />;
  if (node.kind === "constraint") {
    return (
      <>
        <Constraint id={node.id} for={node.inputs.map(({ id }) => id).join(" ")} validate={validate} />
        <Message for={node.id} />
      </>
    );
  }
  if (node.kind === "input") {
    const byType = { asyncInt: referee.slowConverter, int: referee.plan.noSchema ? kit.integerConverter() : undefined };
    return (
      <>
        <Input
          {...common}
          converter={byType[node.type]}
          required={node.required}
          disabled={hiddenBy === "disabled"}
          readOnly={hiddenBy === "readOnly"}
          requiredMessage="required"
          converterMessage="unconvertible"
        />
        <Message for={node.id} all />
      </>
    );
  }
  const Container = CONTAINERS[node.kind];
  const children = draw(node.children, referee);
  if (!node.through) return <Container {...common}>{children}</Container>;
  return (
    <Container {...common} node={node} isPlaced={hiddenBy !== "unplaced"}>
      {node.through === "children" ? (
        children
      ) : (
        <Facet name="body" rendered={hiddenBy !== "facet"}>
          {node.through === "function" ? (given) => draw(given.children, referee) : children}
        </Facet>
      )}
    </Container>
  );
}

/** Whether a part is hidden is view state, so each row has its own. */
function Hideable({ node, referee }) {
  const [isHidden, setHidden] = kit.useViewState(`hidden ${node.number}`, false);
  const part = <Part node={node} referee={referee} isHidden={isHidden} />;
  return (
    <>
      <b id={kit.useClientId(`toggle${node.number}`)} onClick={() => setHidden(!isHidden)} />
      {node.hide === "activity" ? (
        <div hidden={isHidden}>
          <Activity mode={isHidden ? "hidden" : "visible"}>{part}</Activity>
        </div>
      ) : (
        !(isHidden && node.hide === "condition") && part
      )}
    </>
  );
}

function Controls({ referee, form }) {
  const find = kit.useFind();
  const [execute, setExecute] = useState("@none");
  useEffect(() => referee.connect({ find, form, setExecute }), [referee, find, form]);
  return (
    <>
      <Command id="save" />
      <Command id="partial" execute={execute} action={referee.action} />
      <b id="handler" onClick={() => referee.handler()} />
    </>
  );
}

function Page({ referee, values }) {
  const { plan } = referee;
  const [schema] = useState(() => (plan.noSchema ? undefined : schemaOf(plan.shape, referee)));
  const form = kit.useCompositeForm({ schema, defaultValues: values, mode: plan.mode });
  const validate = plan.validate && ((value) => referee.ask(plan.validate, value));
  return (
    <Form id="f" form={form} validate={validate} onSubmit={referee.action} onInvalid={referee.onInvalid}>
      {draw(plan.children, referee)}
      <Controls referee={referee} form={form} />
    </Form>
  );
}

export function pageOf(referee, values) {
  const Mode = referee.plan.strictMode ? StrictMode : Fragment;
  return (
    <Mode>
      <kit.ViewRoot separator={referee.plan.separator}>
        <Page referee={referee} values={values} />
      </kit.ViewRoot>
    </Mode>
  );
}
