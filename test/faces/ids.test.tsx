import { render } from "@testing-library/react";
import { Form, Input, NamingContainer, Region, Repeat, useClientId, useFind, ViewRoot } from "facetry";
import { type ReactNode, useEffect } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import fixture from "../fixtures/faces/ids.json" with { type: "json" };
import { inputIds } from "../support/page.ts";

interface Node {
  kind: string;
  id: string;
  prependId?: boolean;
  rows?: number;
  children?: Node[];
}

interface Case {
  separator: string;
  tree: Node[];
  inputs: string[];
  queries: { from: string; expression: string; result: string | null }[];
}

type Finders = Map<string, ReturnType<typeof useFind>>;

function Searcher({ id, finders }: { id: string; finders: Finders }) {
  const clientId = useClientId(id);
  const find = useFind();
  useEffect(() => void finders.set(clientId, find));
  return <Input id={id} />;
}

function build(nodes: Node[], finders: Finders): ReactNode {
  return nodes.map(({ kind, id, prependId, rows = 0, children = [] }) => {
    const content = build(children, finders);
    switch (kind) {
      case "form":
        return <Form key={id} id={id} prependId={prependId} children={content} />;
      case "container":
        return <NamingContainer key={id} id={id} children={content} />;
      case "group":
        return <Region key={id} id={id} children={content} />;
      case "repeat":
        return <Repeat key={id} id={id} items={Array.from({ length: rows }, (_, i) => i)} children={() => content} />;
      case "input":
        return <Searcher key={id} id={id} finders={finders} />;
      default:
        throw new Error(`Unknown kind "${kind}"`);
    }
  });
}

describe.each((fixture.cases as Case[]).map((each, index) => ({ ...each, index })))(
  "view $index, as Mojarra has it",
  ({ separator, tree, inputs, queries }) => {
    const view = (finders: Finders = new Map()) => <ViewRoot separator={separator}>{build(tree, finders)}</ViewRoot>;

    test("client IDs and searches", () => {
      const finders: Finders = new Map();
      render(view(finders));
      expect(inputIds()).toEqual(inputs);
      const found = queries.map(({ from, expression }) => ({
        from,
        expression,
        result: finders.get(from)!(expression)?.clientId ?? null,
      }));
      expect(found).toEqual(queries);
    });

    test("client IDs in server HTML", () => {
      const page = new DOMParser().parseFromString(renderToString(view()), "text/html");
      expect([...page.querySelectorAll("input:not([type=hidden])")].map(({ id }) => id)).toEqual(inputs);
    });
  },
);
