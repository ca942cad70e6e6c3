// @vitest-environment node
// A post is processed only once the whole form has been rendered, however its parts load.
import { AddRow, Attach, Column, Command, Constraint, DataTable, defineComposite, Facet } from "facetry";
import { Form, Input, Label, Message, Region, Repeat, useCompositeForm, useInput, ViewRoot } from "facetry";
import { processPost } from "facetry/server";
import { Component, createContext, forwardRef, lazy, memo, Suspense, use, useContext, type ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { renderToReadableStream } from "react-dom/server.browser";
import { useWatch } from "react-hook-form";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { clientIdOf } from "../../src/core/tree/node.ts";
import { createRenderer } from "../../src/server/render.tsx";
import { isReact18, suspendUntil } from "../support/peers.ts";
import { formData } from "./support.tsx";

type Children = { children?: ReactNode };

const soon = (ms = 2) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const lazyOf = (component, ms?: number) => lazy(() => soon(ms).then(() => ({ default: component })));
const Never = lazy(() => new Promise<never>(() => {}));
const boom = new Error("boom");
const Boom = (): never => {
  throw boom;
};

function Await({ promise, children }: Children & { promise: Promise<unknown> }) {
  suspendUntil(promise);
  return children;
}

/** Suspends in every render of the view, so that no render without waiting ever gets past it. */
const Fresh = ({ children }: Children) => <Await promise={soon()}>{children}</Await>;

/** Each gives a component that shows its children after a moment. */
const delays: Record<string, () => (props: Children) => ReactNode> = {
  "a lazy component": () => lazyOf(({ children }: Children) => children),
  "a cached promise": () => {
    const promise = soon();
    return ({ children }) => <Await promise={promise}>{children}</Await>;
  },
  "a thrown promise": () => {
    let isLoaded = false;
    return ({ children }) => {
      if (!isLoaded) throw soon().then(() => (isLoaded = true));
      return children;
    };
  },
  "a promise for each render": () => Fresh,
};

const schema = z.object({ title: z.string(), body: z.string().min(10, "Too short") });
const defaultValues = { title: "", body: "" };
const Article = ({ children }: Children) => (
  <Form id="f" method="post" schema={schema} defaultValues={defaultValues}>
    <Input name="title" />
    {children}
  </Form>
);
const body = <Input name="body" />;
const post = (view: ReactNode, fields = {}, options = {}) =>
  processPost(view, formData({ "f--rows": "[]", "f:title": "Hi", "f:body": "short", ...fields }), options);
const tooShort = { status: "invalid", errors: { body: "Too short" } };
const LONG = { "f:body": "long enough" };

/** Puts neither its id nor its name into the HTML. */
function Opaque(props: { name: string; disabled?: boolean }) {
  useInput(props);
  return <div />;
}

let logged: unknown[][];
beforeEach(() => {
  logged = [];
  vi.spyOn(console, "error").mockImplementation((...parts) => void logged.push(parts));
});
afterEach(() => {
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});

describe.each(Object.entries(delays))("with %s", (_, createLate) => {
  test.each<[string, (Late) => ReactNode]>([
    [
      "under a boundary inside the form",
      (Late) => (
        <Article>
          <Suspense>
            <Late>{body}</Late>
          </Suspense>
        </Article>
      ),
    ],
    [
      "under a boundary around the form",
      (Late) => (
        <Suspense>
          <Article>
            <Late>{body}</Late>
          </Article>
        </Suspense>
      ),
    ],
    [
      "under no boundary",
      (Late) => (
        <Article>
          <Late>{body}</Late>
        </Article>
      ),
    ],
    [
      "with its form",
      (Late) => (
        <Suspense>
          <Late>
            <Article>{body}</Article>
          </Late>
        </Suspense>
      ),
    ],
    [
      "with its form, beside another",
      (Late) => (
        <>
          <Form id="search" />
          <Suspense>
            <Late>
              <Article>{body}</Article>
            </Late>
          </Suspense>
        </>
      ),
    ],
    [
      "under nested boundaries",
      (Late) => (
        <Suspense>
          <Fresh>
            <Article>
              <Suspense>
                <Late>
                  <Suspense>
                    <Fresh>{body}</Fresh>
                  </Suspense>
                </Late>
              </Suspense>
            </Article>
          </Fresh>
        </Suspense>
      ),
    ],
    [
      "in a whole document",
      (Late) => (
        <ViewRoot>
          <html lang="en">
            <head>
              <title>Edit</title>
            </head>
            <body>
              <Suspense>
                <Article>
                  <Late>{body}</Late>
                </Article>
              </Suspense>
            </body>
          </html>
        </ViewRoot>
      ),
    ],
  ])("an input that loads %s is validated and saved", async (_, view) => {
    expect(await post(view(createLate()))).toMatchObject(tooShort);
    expect(await post(view(createLate()), LONG)).toMatchObject({ values: { title: "Hi", body: "long enough" } });
  });

  test("a part that a posted value reveals is waited for", async () => {
    const Late = createLate();
    const More = () =>
      useWatch({ name: "title" }) && (
        <Suspense>
          <Late>{body}</Late>
        </Suspense>
      );
    expect(
      await post(
        <Article>
          <More />
        </Article>,
      ),
    ).toMatchObject(tooShort);
  });

  test("a part that a new row reveals is waited for", async () => {
    const Late = createLate();
    const view = (
      <Form id="f" defaultValues={{ rows: [] }}>
        <Repeat name="rows">
          {() => (
            <Suspense>
              <Late>
                <Input name="sku" required />
              </Late>
            </Suspense>
          )}
        </Repeat>
        <AddRow id="add" for="rows" value={{ sku: "" }} />
      </Form>
    );
    const result = await processPost(view, formData({ "f:rows:0:sku": "" }));
    expect(result).toMatchObject({ errors: { "rows.0.sku": "Sku is required" } });
  });

  test("nothing in a fallback counts", async () => {
    const Late = createLate();
    const twins = (
      <Region id="part" validate={() => "From the fallback"}>
        <Opaque name="body" disabled />
        <Input id="other" required />
        <Repeat id="rows" items={[]}>
          {() => null}
        </Repeat>
        <Constraint for="title" validate={() => "From the fallback"} />
        <Command id="save" disabled />
        <Command id="skip" />
      </Region>
    );
    const view = (
      <Suspense fallback={<Article>{twins}</Article>}>
        <Late>
          <Article>
            <Suspense fallback={twins}>
              <Region id="part">
                <Opaque name="body" />
                <Fresh>
                  <Command id="save" />
                </Fresh>
              </Region>
            </Suspense>
          </Article>
        </Late>
      </Suspense>
    );
    expect(await post(view, { "f:save": "facetry:pressed" })).toEqual(expect.objectContaining(tooShort));
    expect(await post(view, { ...LONG, "f:save": "facetry:pressed" })).toMatchObject({
      status: "valid",
      command: "f:save",
    });
    expect(await post(view, { "f:skip": "facetry:pressed" })).toMatchObject({ status: "refused" });
  });

  test("the parts that render no element count", async () => {
    const Late = createLate();
    const Box = defineComposite({ name: "Box", targets: { input: "body" }, render: () => <Late>{body}</Late> });
    const view = (
      <Article>
        <Box id="box">
          <Attach required />
        </Box>
        <Late>
          <Label for="box">Text</Label>
          <Message for="title" />
          <Constraint for="title" validate={() => "Taken"} />
        </Late>
      </Article>
    );
    const result = await post(view, { "f:box:body": "" });
    expect(result.status === "invalid" && Object.values(result.errors).sort()).toEqual(["Taken", "Text is required"]);
  });

  test("nodes are in document order, and Enter stands for the first command", async () => {
    const view = (Late) => (
      <Article>
        <Suspense>
          <Late>
            <Command id="first" />
            <Repeat id="a" items={[]}>
              {() => null}
            </Repeat>
          </Late>
        </Suspense>
        <Command id="second" />
        <Repeat id="b" items={[]}>
          {() => null}
        </Repeat>
      </Article>
    );
    const { nodes } = await createRenderer(view(createLate()), undefined)();
    expect(nodes.map(clientIdOf)).toEqual(["f", "f:title", "f:first", "f:a", "f:second", "f:b"]);
    expect(await post(view(createLate()))).toMatchObject({ command: "f:first" });
  });

  test("store keys and generated ids are those of a view that does not suspend", async () => {
    function Page({ Late }) {
      const form = useCompositeForm();
      return (
        <Late>
          <Form form={form}>
            <p />
            <Region>
              <Late>
                <Input />
              </Late>
            </Region>
          </Form>
        </Late>
      );
    }
    const identities = async (Late) => {
      const { nodes, keys } = await createRenderer(
        <Suspense>
          <p />
          <Page Late={Late} />
        </Suspense>,
        undefined,
      )();
      return nodes.map((node) => [clientIdOf(node), keys.get(node.store)]);
    };
    expect(await identities(createLate())).toEqual(await identities(({ children }) => children));
  });

  test("a command that names the form from outside is waited for", async () => {
    const Late = createLate();
    const view = (
      <>
        <Article>{body}</Article>
        <Suspense>
          <Late>
            <Command id="save" form="f" />
          </Late>
        </Suspense>
      </>
    );
    expect(await post(view, { ...LONG, save: "facetry:pressed" })).toMatchObject({ status: "valid", command: "save" });
  });

  test("a big boundary stays inside its disabled fieldset", async () => {
    const Late = createLate();
    const view = (
      <fieldset disabled>
        <Suspense>
          <link rel="stylesheet" href="/a.css" precedence="high" />
          <Late>
            <p>{"한글".repeat(20_000)}</p>
            <Article>{body}</Article>
          </Late>
        </Suspense>
      </fieldset>
    );
    const { nodes } = await createRenderer(view, undefined)();
    expect(nodes.filter((node) => node.kind === "input").map((node) => node.inDisabledFieldset)).toEqual([true, true]);
  });

  test.each<[string, (Late) => ReactNode]>([
    [
      "inside the form",
      (Late) => (
        <Article>
          <Suspense>
            <Late>
              <Boom />
            </Late>
          </Suspense>
        </Article>
      ),
    ],
    [
      "around the form",
      (Late) => (
        <Suspense>
          <Article>
            <Late>
              <Boom />
            </Late>
          </Article>
        </Suspense>
      ),
    ],
    [
      "before the form",
      (Late) => (
        <Suspense fallback={<Article />}>
          <Late>
            <Boom />
            <Article />
          </Late>
        </Suspense>
      ),
    ],
    [
      "nowhere",
      (Late) => (
        <Article>
          <Late>
            <Boom />
          </Late>
        </Article>
      ),
    ],
  ])("an error rejects, with a boundary %s", async (_, view) => {
    await expect(post(view(createLate()))).rejects.toBe(boom);
  });
});

test("a form that does not suspend is rendered once for each state", async () => {
  const Count = vi.fn(() => null);
  await createRenderer(
    <Suspense>
      <Article>
        <Suspense>
          <Count />
        </Suspense>
      </Article>
    </Suspense>,
    0,
  )();
  expect(Count).toHaveBeenCalledTimes(1);
});

test("a component that suspends after it has made its input counts once", async () => {
  function Widget({ promise }: { promise: Promise<unknown> }) {
    useInput({ name: "body" });
    suspendUntil(promise);
    return null;
  }
  const Loader = () => <Widget promise={soon()} />;
  expect(
    await post(
      <Article>
        <Loader />
      </Article>,
    ),
  ).toMatchObject(tooShort);
});

test.skipIf(isReact18)("a promise may be made where it is used, or be a child", async () => {
  function Page() {
    const form = useCompositeForm({ schema, defaultValues });
    use(soon());
    return (
      <Form id="f" form={form}>
        {soon().then(() => body)}
      </Form>
    );
  }
  expect(
    await post(
      <Suspense>
        <Page />
      </Suspense>,
    ),
  ).toMatchObject(tooShort);
});

test("every kind of component may stand above a part that suspends", async () => {
  const Name = createContext("");
  class Method extends Component<Children & { shown?: boolean }> {
    static defaultProps = { shown: true };
    render() {
      return this.props.shown && this.props.children;
    }
  }
  class Field extends Component {
    static contextType = Name;
    render = () => <Name.Consumer>{(name) => name === this.context && new Set([<Inner key="a" />])}</Name.Consumer>;
  }
  const Inner = lazyOf(
    memo(
      forwardRef((_props, _ref) => (
        <Fresh>
          <Input name={useContext(Name)} />
        </Fresh>
      )),
    ),
  );
  const view = (
    <Name.Provider value="body">
      <Method>
        <Article>
          <Field />
        </Article>
      </Method>
    </Name.Provider>
  );
  expect(await post(view)).toMatchObject(tooShort);
});

test("a lazy component may stand for a tag", async () => {
  const Section = lazyOf("section");
  expect(
    await post(
      <Article>
        <Section>{body}</Section>
      </Article>,
    ),
  ).toMatchObject(tooShort);
});

test("an input in the footer of a lazy column is seen", async () => {
  const Late = lazyOf(() => (
    <Column>
      <Facet name="footer">
        <Input name="body" />
      </Facet>
    </Column>
  ));
  const view = (
    <Article>
      <Suspense>
        <DataTable id="table" items={[]}>
          <Late />
        </DataTable>
      </Suspense>
    </Article>
  );
  expect(await post(view, { "f:table:body": "short" })).toMatchObject(tooShort);
});

test("an error needs no suspending part to reject, and does not wait for one", async () => {
  const Failing = lazy(() => Promise.reject(boom));
  for (const part of [<Boom />, <Failing />]) {
    const inside = (
      <Article>
        <Suspense>
          <Never />
        </Suspense>
        <Suspense>{part}</Suspense>
      </Article>
    );
    const around = (
      <>
        <Suspense>
          <Never />
        </Suspense>
        <Suspense>
          <Article>{part}</Article>
        </Suspense>
      </>
    );
    await expect(post(inside, {}, { timeout: Infinity })).rejects.toBe(boom);
    await expect(post(around, {}, { timeout: Infinity })).rejects.toBe(boom);
  }
});

describe.each([
  ["throws", Boom, /boom/],
  ["never loads", Never, /timed out/],
])("a boundary beside the form that %s", (_, Broken, error) => {
  const beside = (sidebar: ReactNode, content: ReactNode = body) =>
    post(
      <>
        <Article>{content}</Article>
        {sidebar}
      </>,
      {},
      { timeout: 300 },
    );

  test("is left out", async () => {
    const Late = lazyOf(() => body);
    expect(
      await beside(
        <Suspense>
          <Broken />
        </Suspense>,
      ),
    ).toMatchObject(tooShort);
    expect(
      await beside(
        <Suspense>
          <Broken />
        </Suspense>,
        <Late />,
      ),
    ).toMatchObject(tooShort);
  });

  test("rejects if it has shown a form, or a command of one", async () => {
    const save = <Command id="save" form="f" />;
    await expect(
      beside(
        <Suspense>
          {save}
          <Broken />
        </Suspense>,
      ),
    ).rejects.toThrow(error);
    await expect(
      beside(
        <Suspense fallback={save}>
          <Broken />
        </Suspense>,
      ),
    ).rejects.toThrow(error);
    await expect(
      beside(
        <Suspense>
          <Form id="other">
            <Broken />
          </Form>
        </Suspense>,
      ),
    ).rejects.toThrow(error);
  });

  test("refuses a post for a form or a command that it hides", async () => {
    const sidebar = (
      <Suspense>
        <Broken />
      </Suspense>
    );
    const options = { timeout: 300 };
    expect(
      await post(
        <>
          <Form id="search" />
          {sidebar}
        </>,
        {},
        options,
      ),
    ).toMatchObject({ status: "refused" });
    expect(
      await post(
        <>
          <Article />
          {sidebar}
        </>,
        { save: "facetry:pressed" },
        options,
      ),
    ).toMatchObject({ status: "refused" });
  });

  test("rejects if the view has no form without it", async () => {
    await expect(
      post(
        <Suspense>
          <Broken />
        </Suspense>,
        {},
        { timeout: 300 },
      ),
    ).rejects.toThrow(error);
  });
});

describe("the time limit", () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
  afterEach(() => void vi.useRealTimers());

  /** Lets React start its work, which it schedules with real timers, before the clock moves. */
  async function pass(ms: number) {
    for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(ms);
    for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate);
  }

  test("is five seconds, and then the render is aborted", async () => {
    const After = vi.fn(() => null);
    const Late = lazyOf(After, 6000);
    const failed = vi.fn();
    createRenderer(
      <Article>
        <Late />
      </Article>,
      undefined,
    )().catch(failed);
    await pass(4999);
    expect(failed).not.toHaveBeenCalled();
    await pass(1);
    expect(failed.mock.calls[0][0].message).toMatch(/timed out after 5000 ms/);
    await pass(1000);
    expect(After).not.toHaveBeenCalled();
  });

  test("is for all renders of a post together", async () => {
    const Slow = () => <Await promise={soon(60)} />;
    const render = createRenderer(
      <Article>
        <Slow />
      </Article>,
      100,
    );
    await Promise.all([render(), pass(60)]);
    await Promise.all([expect(render()).rejects.toThrow(/timed out after 100 ms/), pass(40)]);
  });

  test.each([Infinity, 2 ** 31, 100_000])("may be %d, and leaves no timer", async (timeout) => {
    const Late = lazyOf(() => null, 60_000);
    await Promise.all([
      createRenderer(
        <Article>
          <Late />
        </Article>,
        timeout,
      )(),
      pass(60_000),
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([NaN, -1, "5"])("may not be %o", (timeout) => {
    expect(() => createRenderer(null, timeout as number)).toThrow(/timeout is .+ from 0 up/);
  });
});

test("concurrent posts share nothing", async () => {
  const view = (
    <Article>
      <Fresh>{body}</Fresh>
    </Article>
  );
  const texts = ["the first text", "the second text", "the third text"];
  const results = await Promise.all(texts.map((text) => post(view, { "f:body": text })));
  expect(results).toMatchObject(texts.map((text) => ({ values: { body: text } })));
});

test("a streamed render leaves no context behind for another renderer", async () => {
  const User = createContext("nobody");
  const Name = () => useContext(User);
  await post(
    <User.Provider value="ann">
      <Article>
        <Fresh>{body}</Fresh>
      </Article>
    </User.Provider>,
  );
  expect(await new Response(await renderToReadableStream(<Name />)).text()).toBe("nobody");
});

test("ordinary server HTML has no markers", () => {
  expect(
    renderToString(
      <Article>
        <Repeat id="rows" items={[]}>
          {() => null}
        </Repeat>
      </Article>,
    ),
  ).not.toContain("facetry-mark");
});
