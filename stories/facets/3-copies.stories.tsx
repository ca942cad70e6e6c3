import {
  Command,
  defineComposite,
  Facet,
  Form,
  Input,
  Label,
  Message,
  NamingContainer,
  Repeat,
  useClientId,
  useViewState,
} from "facetry";
import type { ReactNode } from "react";
import type { Meta, StoryObj } from "../support/csf.ts";

function Dialog({ title, children }: { title: string; children: ReactNode }) {
  const [isOpen, setOpen] = useViewState("open", true);
  return (
    <div className="stack">
      <Command id="toggle" immediate action={() => setOpen(!isOpen)} aria-expanded={isOpen}>
        {title}
      </Command>
      {isOpen && (
        <div role="dialog" aria-label={title} className="card">
          {children}
        </div>
      )}
    </div>
  );
}

const Review = defineComposite({
  name: "Review",
  facets: { note: { required: true } },
  render: ({ files }: { files: string[] }, cc) => (
    <>
      <Repeat id="files" items={files}>
        {(row) => cc.facet("note", { subject: row.item })}
      </Repeat>
      <div className="columns">
        <NamingContainer id="author">
          <Dialog title="Write to the author">{cc.facet("note", { subject: "the author" })}</Dialog>
        </NamingContainer>
        <NamingContainer id="editor">
          <Dialog title="Write to the editor">{cc.facet("note", { subject: "the editor" })}</Dialog>
        </NamingContainer>
      </div>
    </>
  ),
});

function Note({ subject }: { subject: string }) {
  return (
    <div className="field">
      <Label for="text">Note for {subject}</Label>
      <Input id="text" required />
      <code className="badge">{useClientId("text")}</code>
      <Message for="text" />
    </div>
  );
}

type Args = { onSend(notes: unknown): void };

export default {
  title: "Facets/One facet, many places",
  argTypes: { onSend: { action: "sent" } },
  parameters: {
    docs: {
      description: {
        component: `The page writes the \`note\` facet once. \`Review\` places it in each row and in two dialogs, with a
          parameter. Content takes the scope of the place where it is put, so every copy has its own ID, text and
          message.

          **Try it:** fill in some of the notes, close one dialog, and send.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Copies: StoryObj<Args> = {
  render: ({ onSend }, { globals: { separator } }) => (
    <Form
      id="paper"
      className="stack"
      onSubmit={(_values, { find }) => {
        const notes = ["files", "author", "editor"].flatMap((place) =>
          find.all(["review", place, "text"].join(separator)),
        );
        onSend(Object.fromEntries(notes.map(({ clientId, value }) => [clientId, value])));
      }}
    >
      <Review id="review" files={["abstract.tex", "figures.pdf"]}>
        <Facet name="note">{({ subject }: { subject: string }) => <Note subject={subject} />}</Facet>
      </Review>
      <div className="toolbar">
        <Command id="send" className="primary">
          Send
        </Command>
      </div>
    </Form>
  ),
};
