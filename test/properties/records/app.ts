// The app behind the page. It judges each save that the kit asks for.
import { describe, FIELDS, isValid, ORDER, serialOf } from "./ledger.ts";

export const RULES = {
  origin: "every saved value was typed and passed its checks, or was given by the app, for that same record",
  kept: "a valid edit is saved, unless the user took it back",
  once: "a record is saved twice, or after it was deleted, only once the user has been told",
};

export function createApp(ledger, log, tally) {
  const broken = [];
  const fail = (rule, detail) => void broken.push(`Broken: ${RULES[rule]}. ${detail}`);
  const recordAt = (prefix) => Number(document.getElementById(`${prefix}:record`)?.getAttribute("data-record"));

  /** The order and its rows, each with the record that the user saw there. */
  function recordsIn(order) {
    const rows = order.lines.flatMap((line, index) => [
      { kind: "line", item: line, prefix: `f:lines:${index}` },
      ...line.parts.map((part, at) => ({ kind: "part", item: part, prefix: `f:lines:${index}:parts:${at}` })),
    ]);
    const withRecord = (row) => ({ ...row, record: ledger.recordById.get(row.item.id) ?? recordAt(row.prefix) });
    return [{ kind: "order", item: order, record: ORDER }, ...rows.map(withRecord)];
  }

  function judgeValue(record, field, value) {
    const origin = ledger.origins.get(serialOf(value));
    const saved = `${describe(value)} is saved as the ${field} of record ${record}`;
    if (origin?.record !== record || origin.field !== field) fail("origin", `${saved}, not as ${describe(origin)}.`);
    else if (!isValid(value)) fail("origin", `${saved}, and is not valid.`);
    else if (origin.isCancelled) fail("origin", `${saved}, and was cancelled.`);
  }

  function judge(records) {
    for (const { kind, item, record } of records) {
      for (const field of FIELDS[kind]) judgeValue(record, field, item[field]);
      const isTwice = records.filter((other) => other.record === record).length > 1;
      const isBack = item.id !== undefined && !app.fetchedIds.has(item.id);
      if ((isTwice || isBack) && !app.wasTold) fail("once", `That is record ${record}.`);
    }
    for (const { record, field, serial } of app.unsaved.values()) {
      const isSaved = records.some((row) => row.record === record && serialOf(row.item[field]) === serial);
      if (!isSaved) fail("kept", `${serial} is not saved as the ${field} of record ${record}.`);
    }
  }

  /** The server gives new rows their ids, and may change the case of a text. */
  function store(order, records, shouts) {
    const rowOf = (item) => ({ ...item, id: ledger.idOf(records.find((row) => row.item === item).record) });
    const isFirst = (row, index, rows) => rows.findIndex(({ id }) => id === row.id) === index;
    const lineOf = (line) => ({
      ...rowOf(line),
      sku: shouts ? line.sku.toUpperCase() : line.sku,
      parts: line.parts.map(rowOf).filter(isFirst),
    });
    ledger.stored = { ...order, lines: order.lines.map(lineOf).filter(isFirst) };
  }

  const app = {
    ledger,
    broken,
    recordAt,
    /** The record of each item that the user added. */
    added: new Map(),
    /** The last valid edit of each field, until a save of it succeeds. */
    unsaved: new Map(),
    /** The ids in the data that the form was last given. */
    fetchedIds: new Set(),
    /** The form has said that a row was deleted elsewhere, or may be there twice. */
    wasTold: false,
    hasFailed: false,
    /** The save that is under way. */
    saving: undefined,
    onError: (error) => error.message === "offline" || broken.push(String(error.stack)),

    noteFetched(order) {
      app.fetchedIds = new Set(order.lines.flatMap((line) => [line.id, ...line.parts.map(({ id }) => id)]));
    },

    save(order) {
      const records = recordsIn(order);
      log.push(`  saving ${describe(order)}`);
      tally("saves");
      judge(records);
      const sent = [...app.unsaved];
      return new Promise((resolve, reject) => {
        app.saving = {
          order,
          /** The server has stored it, and the answer is still on its way. */
          arrive(shouts) {
            if (!app.saving.hasArrived) store(order, records, shouts);
            app.saving.hasArrived = true;
          },
          succeed() {
            for (const [key, edit] of sent) if (app.unsaved.get(key) === edit) app.unsaved.delete(key);
            resolve(undefined);
          },
          refuse: () => resolve({ errors: { "lines.0.sku": "taken" } }),
          fail: () => reject(new Error("offline")),
        };
      });
    },
  };
  return app;
}
