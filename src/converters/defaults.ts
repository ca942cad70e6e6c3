import type { Converter } from "../core/converter.ts";
import type { Hints } from "../core/rule.ts";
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

/** The converter that an input gets when given none, always the same object. `undefined` when the text is the value. */
export function converterFor(hints: Hints | undefined, inputType = "text"): Converter<unknown> | undefined {
  return (native[inputType] ?? typed)[hints?.type ?? "other"];
}

/** An input that can be half filled in needs a converter even when the text is the value, to refuse that. */
export function guardFor(inputType = ""): Converter<unknown> | undefined {
  return /number|date|time|month|week/.test(inputType) ? machineText : undefined;
}
