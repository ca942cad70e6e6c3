import type { Converter } from "../core/base/converter.ts";
import type { Hints } from "../core/base/rule.ts";
import { asDate, localIsoDate, machineIsoDate } from "./calendar.ts";
import {
  instant,
  localTime,
  machineBigint,
  machineBoolean,
  machineInteger,
  machineNumber,
  machineText,
} from "./machine.ts";
import { localBigint, localInteger, localNumber } from "./plain.ts";

type Choices = Partial<Record<Hints["type"], Converter<unknown>>>;

const typed: Choices = {
  number: localNumber,
  integer: localInteger,
  bigint: localBigint,
  isoDate: localIsoDate,
  date: asDate(localIsoDate),
};
const machine: Choices = { number: machineNumber, integer: machineInteger, bigint: machineBigint };
const numeric: Choices = { ...machine, other: machineNumber };

const native: Record<string, Choices> = {
  number: numeric,
  range: numeric,
  date: { isoDate: machineIsoDate, date: asDate(machineIsoDate) },
  "datetime-local": { date: localTime },
  hidden: { ...machine, boolean: machineBoolean, isoDate: machineIsoDate, date: instant },
};

/** An input's default converter, which is stable across renders. `undefined` when the text itself is the value. */
export function converterFor(hints: Hints | undefined, inputType = "text"): Converter<unknown> | undefined {
  return (native[inputType] ?? typed)[hints?.type ?? "other"];
}

/** The converter that refuses half-filled content, such as half a time. It is needed even when the text is the value. */
export function guardFor(inputType = ""): Converter<unknown> | undefined {
  return /number|date|time|month|week/.test(inputType) ? machineText : undefined;
}
