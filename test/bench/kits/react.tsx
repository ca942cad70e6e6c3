import { memo, useCallback, useImperativeHandle, useRef, useState } from "react";
import { fields, schema, type Field, type KitProps, type Row as RowValue } from "../page/data.ts";

export const inputId = (field: Field, index: number) => `rows.${index}.${field}`;

type OnChange = (index: number, field: Field, text: string) => void;
type RowProps = { row: RowValue; index: number; onChange: OnChange } & Partial<Record<Field, string>>;

const messagesOf = ({ error }: ReturnType<typeof schema.safeParse>) =>
  error && new Map(error.issues.map((issue) => [issue.path.join("."), issue.message]));

const Row = memo(function Row({ row, index, onChange, ...messages }: RowProps) {
  return (
    <div className="row">
      {fields.flatMap((field) => [
        <input
          key={field}
          id={inputId(field, index)}
          name={inputId(field, index)}
          value={row[field]}
          aria-invalid={messages[field] ? true : undefined}
          onChange={(event) => onChange(index, field, event.target.value)}
        />,
        messages[field] && <span key={`${field}-message`}>{messages[field]}</span>,
      ])}
    </div>
  );
});

/** The floor: one state, memoized rows, and one parse of the schema for each change after a submit. */
export function Page({ defaultValues, onSubmit, ref }: KitProps) {
  const [rows, setRows] = useState(defaultValues.rows);
  const [messages, setMessages] = useState<Map<string, string>>();
  const latest = useRef(rows);
  const isSubmitted = useRef(false);
  const edit = useCallback((change: (rows: RowValue[]) => RowValue[]) => {
    latest.current = change(latest.current);
    setRows(latest.current);
    if (isSubmitted.current) setMessages(messagesOf(schema.safeParse({ rows: latest.current })));
  }, []);
  const onChange = useCallback<OnChange>(
    (index, field, text) => edit((rows) => rows.with(index, { ...rows[index]!, [field]: text })),
    [edit],
  );
  useImperativeHandle(ref, () => ({
    append: (row) => edit((rows) => [...rows, row]),
    swap: (a, b) => edit((rows) => rows.with(a, rows[b]!).with(b, rows[a]!)),
    remove: (index) => edit((rows) => rows.toSpliced(index, 1)),
  }));
  const messageOf = (field: Field, index: number) => messages?.get(inputId(field, index));

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const result = schema.safeParse({ rows });
        isSubmitted.current = true;
        setMessages(messagesOf(result));
        if (result.success) onSubmit(result.data);
      }}
    >
      <div>
        {rows.map((row, index) => (
          <Row
            key={row.key}
            row={row}
            index={index}
            onChange={onChange}
            code={messageOf("code", index)}
            text={messageOf("text", index)}
            note={messageOf("note", index)}
          />
        ))}
      </div>
      <div className="list-message">{messages?.get("rows")}</div>
      <button>Save</button>
    </form>
  );
}
