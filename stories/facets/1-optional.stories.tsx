import { defineComposite, Facet } from "facetry";
import type { Meta, StoryObj } from "../support/csf.ts";

const Panel = defineComposite({
  name: "Panel",
  facets: { header: {}, footer: {} },
  render(_props: object, cc) {
    const footer = cc.facet("footer");
    return (
      <section id={cc.clientId} className="card">
        <header>{cc.facet("header") ?? "Notice"}</header>
        {cc.children}
        {footer && <footer>{footer}</footer>}
      </section>
    );
  },
});

type Args = { header: string; footer: boolean };

export default {
  title: "Facets/Defaults and chrome",
  args: { header: "Planned maintenance", footer: true },
  parameters: {
    docs: {
      description: {
        component: `\`cc.facet(name)\` is \`null\` when the facet is absent, unrendered or empty. So a default is \`??\`,
          and an element that is only wanted around content is \`&&\`.

          **Try it:** clear \`header\` and switch off \`footer\`. The second panel then has the frame of the first.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Panels: StoryObj<Args> = {
  render: ({ header, footer }) => (
    <div className="columns">
      <Panel id="plain">
        <p>The canteen closes at two on Fridays.</p>
      </Panel>
      <Panel id="full">
        <Facet name="header">{header}</Facet>
        <p>The lifts are out of service on Saturday morning.</p>
        <Facet name="footer" rendered={footer}>
          <span className="hint">The stairs by the loading bay stay open.</span>
        </Facet>
      </Panel>
    </div>
  ),
};
