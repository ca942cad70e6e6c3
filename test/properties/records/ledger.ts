// Where each value came from, and a server that other users write to. Every value is used once.

export class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Line {
  constructor(fields) {
    Object.assign(this, fields);
  }
  get title() {
    return `${this.qty} of ${this.sku}`;
  }
}

/** The record that the order's own fields belong to. Rows are records by number. */
export const ORDER = 0;
export const FIELDS = { order: ["note", "price", "remark"], line: ["sku", "qty"], part: ["text"] };

/** The number in a value. A server may change a text's case, and its last digit is 1 if the schema refuses it. */
export const serialOf = (value) => (value instanceof Money ? value.cents : Number(/\d+/.exec(value)?.[0]));
export const isValid = (value) => serialOf(value) % 10 === 0;

export function createLedger({ hasInstances }) {
  let count = 0;
  /** By serial number: the record and the field that a value was typed or given for. */
  const origins = new Map();
  const recordById = new Map();
  const idByRecord = new Map();

  function mint(record, field, lastDigit = 0) {
    const serial = ++count * 10 + lastDigit;
    origins.set(serial, { record, field });
    return field === "price" ? new Money(serial) : field === "qty" ? serial : `t${serial}`;
  }

  function idOf(record) {
    if (!idByRecord.has(record)) idByRecord.set(record, 1000 + recordById.size);
    recordById.set(idByRecord.get(record), record);
    return idByRecord.get(record);
  }

  const fieldsFor = (record, kind) => Object.fromEntries(FIELDS[kind].map((field) => [field, mint(record, field)]));

  /** A new row, which has no id until it is saved. */
  function newRow(kind) {
    const record = ++count;
    return { record, item: { ...fieldsFor(record, kind), ...(kind === "line" && { parts: [] }) } };
  }

  function storedRow(kind) {
    const { record, item } = newRow(kind);
    return { ...item, id: idOf(record), ...(kind === "line" && { parts: [storedRow("part")] }) };
  }

  const ledger = {
    origins,
    recordById,
    mint,
    idOf,
    newRow,
    stored: { ...fieldsFor(ORDER, "order"), lines: [storedRow("line"), storedRow("line")] },

    /** What a fetch gives: new objects all through. They are frozen, so that a change to one throws. */
    fetch() {
      const { lines, price, ...rest } = ledger.stored;
      const lineOf = ({ parts, ...fields }) => {
        const line = { ...fields, parts: Object.freeze(parts.map((part) => Object.freeze({ ...part }))) };
        return Object.freeze(hasInstances ? new Line(line) : line);
      };
      return Object.freeze({ ...rest, price: new Money(price.cents), lines: Object.freeze(lines.map(lineOf)) });
    },

    /** Another user changes the stored order, and this says how. */
    changeElsewhere(how, a, b) {
      const order = ledger.stored;
      const line = order.lines[b % order.lines.length];
      const [rows, kind] = line && a % 3 === 0 ? [line.parts, "part"] : [order.lines, "line"];
      const index = a % rows.length;
      if (how === "field") {
        const field = FIELDS.order[a % 3];
        order[field] = mint(ORDER, field);
      } else if (how === "add" || !rows.length) rows.splice(b % (rows.length + 1), 0, storedRow(kind));
      else if (how === "remove") rows.splice(index, 1);
      else if (how === "reorder") rows.push(rows.shift());
      else {
        const field = FIELDS[kind][b % FIELDS[kind].length];
        rows[index][field] = mint(recordById.get(rows[index].id), field);
      }
      return `${how} ${kind}: the server has ${describe(order)}`;
    },
  };
  return ledger;
}

/** Values as text, the same for equal ones. */
export const describe = (values) =>
  JSON.stringify(values, (_, value) => {
    if (value instanceof Money) return value.cents;
    return value?.id === undefined && !value?.lines
      ? value
      : Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
  });
