import { type ChangeEvent, type ReactNode, useId, useState } from "react";
import { updateRoute } from "../shell/location.ts";
import type { Story } from "../stories/catalog.ts";
import { type Control, controlsOf, formatArg, parseArg, resolveArgs } from "../stories/controls.ts";

interface EditorProps {
  id: string;
  control: Control;
  /** The arg's value, as text. */
  text: string;
  onChange(text: string): void;
}

function Editor({ id, control, text, onChange }: EditorProps): ReactNode {
  // What is being typed stays on screen while it is not yet a value.
  const [draft, setDraft] = useState<string>();
  const { type, options, min, max, step } = control;

  if (options.length > 0) {
    const texts = options.map(formatArg);
    return (
      <select id={id} value={text} onChange={(event) => onChange(event.target.value)}>
        {!texts.includes(text) && <option>{text}</option>}
        {texts.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    );
  }
  if (type === "boolean") {
    const toggle = (event: ChangeEvent<HTMLInputElement>): void => onChange(String(event.target.checked));
    return <input id={id} type="checkbox" role="switch" checked={text === "true"} onChange={toggle} />;
  }

  const isValid = (typed: string): boolean => parseArg(control, typed) !== undefined;
  const props = {
    id,
    value: draft ?? text,
    "aria-invalid": draft !== undefined && !isValid(draft),
    onChange({ target: { value } }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      setDraft(value);
      if (isValid(value)) onChange(value);
    },
    onBlur() {
      if (draft !== undefined && isValid(draft)) setDraft(undefined);
    },
  };
  if (type === "object") return <textarea {...props} rows={3} spellCheck={false} />;
  return (
    <span className="pg-editor">
      <input {...props} type={type} min={min} max={max} step={step} />
      {type === "range" && <output htmlFor={id}>{text}</output>}
    </span>
  );
}

/** Editors for a story's args. What differs from the story's own args goes into the link. */
export function Controls({ story, texts }: { story: Story; texts: Record<string, string> }): ReactNode {
  const id = useId();
  const [resets, setResets] = useState(0);
  const controls = controlsOf(story);
  if (controls.length === 0) return null;
  const args = resolveArgs(story, texts);

  function change(arg: string, text: string): void {
    const { [arg]: _previous, ...others } = texts;
    updateRoute({ args: text === formatArg(story.args[arg]) ? others : { ...others, [arg]: text } });
  }

  function reset(): void {
    updateRoute({ args: {} });
    setResets(resets + 1);
  }

  return (
    <section className="pg-frame pg-controls" aria-label="Controls">
      <div className="pg-bar">
        <span>Controls</span>
        <button className="pg-button" onClick={reset}>
          Reset
        </button>
      </div>
      {controls.map((control) => (
        <div className="pg-control" key={control.arg + resets}>
          <label htmlFor={id + control.arg}>
            {control.label}
            {control.description && <small>{control.description}</small>}
          </label>
          <Editor
            id={id + control.arg}
            control={control}
            text={formatArg(args[control.arg]) ?? ""}
            onChange={(text) => change(control.arg, text)}
          />
        </div>
      ))}
    </section>
  );
}
