"use client";

export { NamingContainer, type NamingContainerProps } from "./naming/NamingContainer.tsx";
export { Region, type RegionProps } from "./naming/Region.tsx";
export { useClientId } from "./naming/use-client-id.ts";
export { useFind } from "./naming/use-find.ts";
export { useOnRefresh } from "./naming/use-on-refresh.ts";
export { useViewState } from "./naming/use-view-state.ts";
export { ViewRoot, type ViewRootProps } from "./naming/ViewRoot.tsx";

export { Attach, type AttachProps } from "./composite/Attach.tsx";
export { defineComposite, override } from "./composite/define-composite.tsx";
export { Facet, type FacetProps } from "./composite/Facet.tsx";
export type { Composite, CompositeContext } from "./composite/types.ts";

export { AddRow, type AddRowProps } from "./repeat/AddRow.tsx";
export { MoveRow, type MoveRowProps } from "./repeat/MoveRow.tsx";
export { RemoveRow, type RemoveRowProps } from "./repeat/RemoveRow.tsx";
export { Repeat, type RepeatProps } from "./repeat/Repeat.tsx";
export type { RepeatHandle } from "./repeat/use-repeat.tsx";
export { useRow, type Row } from "./repeat/use-row.ts";

export { Command, type CommandProps } from "./form/Command.tsx";
export { Constraint, type ConstraintProps } from "./form/Constraint.tsx";
export { Form, type FormProps } from "./form/Form.tsx";
export { allOrNone, atLeastOne, equal, ordered, unique } from "./form/rules.ts";

export { Label, type LabelProps } from "./messages/Label.tsx";
export { Message, type MessageProps } from "./messages/Message.tsx";
export { Messages, type MessagesProps } from "./messages/Messages.tsx";

export { dateConverter } from "./converters/date.ts";
export { decimalConverter } from "./converters/decimal.ts";
export { integerConverter } from "./converters/integer.ts";
export { numberConverter } from "./converters/number.ts";
export { ConversionError, type Converter, type ConverterContext } from "./core/converter.ts";

export type {
  Action,
  Change,
  Find,
  Handle,
  MessageData,
  Rows,
  Severity,
  Submission,
  Validator,
  ValidatorContext,
  ValueChange,
} from "./core/public.ts";
export type { Texts } from "./core/texts.ts";
export type { FormState } from "./post/state.ts";

export * from "./inputs/index.ts";
export * from "./model/index.ts";
export * from "./table/index.ts";
export * from "./params/index.ts";
export * from "./fields/index.ts";
