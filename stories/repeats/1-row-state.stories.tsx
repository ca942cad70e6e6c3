import { Command, defineComposite, Form, Input, Label, Message, MoveRow, Repeat, useRow, useViewState } from "facetry";
import type { Meta, StoryObj } from "../support/csf.ts";

const Word = defineComposite({
  name: "Word",
  render: function Word({ onReport }: { onReport(report: object): void }) {
    const { item: word, index } = useRow<string>();
    const [hints, setHints] = useViewState("hints", 0);
    const check = (typed: unknown) => {
      onReport({ word, hints });
      return typed === [...word].reverse().join("") ? undefined : `That is not “${word}” backwards`;
    };
    return (
      <div className="field">
        <Label for="answer">
          {index + 1}. Spell “{word}” backwards
        </Label>
        <div className="row">
          <Input id="answer" label="An answer" required validate={check} autoComplete="off" />
          <Command id="hint" immediate action={() => setHints(Math.min(hints + 1, word.length))}>
            Hint
          </Command>
          <MoveRow id="up" by={-1} className="quiet" aria-label={`Move “${word}” up`}>
            ↑
          </MoveRow>
          <MoveRow id="down" by={1} className="quiet" aria-label={`Move “${word}” down`}>
            ↓
          </MoveRow>
        </div>
        {hints > 0 && <span className="hint">It starts with {[...word].reverse().slice(0, hints).join("")}</span>}
        <Message for="answer" />
      </div>
    );
  },
});

type Args = { onReport(report: object): void; onSave(values: unknown): void };

export default {
  title: "Repeats/State in rows",
  argTypes: { onReport: { action: "checked" }, onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `The list holds three plain strings, with no keys. Each row has a composite with state of its own: the
          hints taken, in \`useViewState\`, and an answer that is not bound to the values. Its validator reads the row's
          item with \`useRow\`.

          **Try it:** take a hint, type the answers, reorder the rows and check. Each row reports its own word and hints.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Quiz: StoryObj<Args> = {
  render: ({ onReport, onSave }) => (
    <Form id="quiz" defaultValues={{ words: ["first", "second", "third"] }} onSubmit={onSave} className="stack">
      <Repeat name="words">{() => <Word id="word" onReport={onReport} />}</Repeat>
      <div className="toolbar">
        <Command id="check" className="primary">
          Check
        </Command>
      </div>
    </Form>
  ),
};
