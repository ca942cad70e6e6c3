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
export { useRowKeys } from "./repeat/use-row-keys.ts";
export { Column, type ColumnProps } from "./table/Column.tsx";
export { DataTable, type DataTableProps } from "./table/DataTable.tsx";

export { captureState } from "./capture/capture-state.ts";
export { Command, type CommandProps } from "./form/Command.tsx";
export { Constraint, type ConstraintProps } from "./form/Constraint.tsx";
export { Form, type FormProps } from "./form/Form.tsx";
export { allOrNone, atLeastOne, equal, ordered, unique } from "./form/rules.ts";
export { useCompositeForm } from "./model/use-composite-form.ts";
export { Field } from "./fields/Field.tsx";
export type { FieldProps } from "./fields/field-props.ts";
export { fieldsOf, type Fields } from "./fields/fields-of.ts";
export { usePath } from "./fields/use-path.ts";
export { useValue } from "./fields/use-value.ts";

export { Checkbox, type CheckboxProps } from "./inputs/Checkbox.tsx";
export { CheckboxGroup, type CheckboxGroupProps } from "./inputs/CheckboxGroup.tsx";
export { Input, type InputProps } from "./inputs/Input.tsx";
export { RadioGroup, type RadioGroupProps } from "./inputs/RadioGroup.tsx";
export { Select, type SelectProps } from "./inputs/Select.tsx";
export { Textarea, type TextareaProps } from "./inputs/Textarea.tsx";
export type { InputOptions, InputState, Widget } from "./inputs/types.ts";
export { useInput } from "./inputs/use-input.ts";

export { Label, type LabelProps } from "./messages/Label.tsx";
export { Message, type MessageProps } from "./messages/Message.tsx";
export { Messages, type MessagesProps } from "./messages/Messages.tsx";

export { useViewLink, type ViewLink } from "./params/use-view-link.ts";
export { useViewParam, type ViewParam, type ViewParamOptions } from "./params/use-view-param.ts";
export { ViewLocation, type ViewLocationProps } from "./params/ViewLocation.tsx";

export { dateConverter } from "./converters/date.ts";
export { decimalConverter } from "./converters/decimal.ts";
export { integerConverter } from "./converters/integer.ts";
export { numberConverter } from "./converters/number.ts";
export { ConversionError, type Converter, type ConverterContext } from "./core/base/converter.ts";

export type {
  Action,
  Change,
  EditContext,
  Find,
  Handle,
  MessageData,
  Rows,
  Severity,
  Submission,
  Validator,
  ValidatorContext,
  ValueChange,
} from "./core/base/public.ts";
export type { Texts } from "./core/base/texts.ts";
export type { FormState } from "./post/state.ts";
