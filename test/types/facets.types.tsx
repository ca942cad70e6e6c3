import { defineComposite, override } from "facetry";
import { exactly } from "./exactly.ts";

const Panel = defineComposite({
  name: "Panel",
  facets: { header: { required: true }, item: { params: {} as { index: number } } },
  render({ title }: { title: string }, cc) {
    // @ts-expect-error not a declared facet
    cc.facet("footer");
    // @ts-expect-error its parameters are missing
    cc.facet("item");
    // @ts-expect-error a parameter of the wrong type
    cc.facet("item", { index: "0" });
    return [title, cc.facet("header"), cc.facet("item", { index: 0 })];
  },
});

export const facets = (
  <Panel title="Lines">
    <Panel.Facet name="header">Lines</Panel.Facet>
    <Panel.Facet name="item">{({ index }) => exactly<number>()(index)}</Panel.Facet>
    {/* @ts-expect-error not a declared facet */}
    <Panel.Facet name="haeder">Lines</Panel.Facet>
    {/* @ts-expect-error not one of its parameters */}
    <Panel.Facet name="item">{({ position }) => position}</Panel.Facet>
    {/* @ts-expect-error a parameter of the wrong type */}
    <Panel.Facet name="item">{({ index }: { index: string }) => index}</Panel.Facet>
  </Panel>
);

// @ts-expect-error a required attribute is missing
export const bare = <Panel />;

override(Panel, ({ title }, cc) => exactly<string>()(title) ?? cc.facet("header"));
// @ts-expect-error an override has the same facets
override(Panel, (_props, cc) => cc.facet("footer"));
