// The adapters of stories/recipes/radix/fields.tsx on plain react-hook-form, to compare their lengths.
// The kit's adapters leave the label and the error to <Field>, so each is here twice: bare, and with both.
import { Checkbox, Select, Slider } from "radix-ui";
import { useId, type AriaAttributes } from "react";
import { useController, type UseControllerProps } from "react-hook-form";

type BareOptions = UseControllerProps & { aria: AriaAttributes };
type Options = UseControllerProps & { label: string };
type Items = { items: readonly string[] };
type Range = { min: number; max: number };

export function BareText({ aria, ...options }: BareOptions) {
  const { field, fieldState } = useController(options);
  return <input {...field} {...aria} aria-invalid={fieldState.invalid} className="radix-text" />;
}

export function BareSelect({ items, aria, ...options }: BareOptions & Items) {
  const { field, fieldState } = useController(options);
  const { name, value, onChange, disabled, ...trigger } = field;
  return (
    <Select.Root name={name} value={value} onValueChange={onChange} disabled={disabled}>
      <Select.Trigger {...trigger} {...aria} aria-invalid={fieldState.invalid} className="radix-select">
        <Select.Value placeholder="Choose" />
        <Select.Icon />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper" sideOffset={4} className="radix-list">
          <Select.Viewport>
            {items.map((item) => (
              <Select.Item key={item} value={item}>
                <Select.ItemText>{item}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

export function BareCheckbox({ aria, ...options }: BareOptions) {
  const { field, fieldState } = useController(options);
  const { value, onChange, ...button } = field;
  const props = { ...button, ...aria, "aria-invalid": fieldState.invalid };
  return (
    <Checkbox.Root {...props} checked={value} onCheckedChange={onChange} className="radix-checkbox">
      <Checkbox.Indicator>✓</Checkbox.Indicator>
    </Checkbox.Root>
  );
}

export function BareSlider({ min, max, aria, ...options }: BareOptions & Range) {
  const { field, fieldState } = useController(options);
  const { value, onChange, disabled, ...thumb } = field;
  return (
    <Slider.Root
      min={min}
      max={max}
      value={[value]}
      onValueChange={([next]) => onChange(next)}
      disabled={disabled}
      className="radix-slider"
    >
      <Slider.Track className="radix-track">
        <Slider.Range />
      </Slider.Track>
      <Slider.Thumb {...thumb} aria-disabled={disabled} {...aria} aria-invalid={fieldState.invalid} />
    </Slider.Root>
  );
}

export function RadixText({ label, ...options }: Options) {
  const { field, fieldState } = useController(options);
  const id = useId();
  const aria = { id, "aria-invalid": fieldState.invalid, "aria-describedby": `${id}-error` };
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input {...field} {...aria} className="radix-text" />
      <span id={`${id}-error`}>{fieldState.error?.message}</span>
    </div>
  );
}

export function RadixSelect({ items, label, ...options }: Options & Items) {
  const { field, fieldState } = useController(options);
  const { name, value, onChange, disabled, ...trigger } = field;
  const id = useId();
  const aria = { id, "aria-invalid": fieldState.invalid, "aria-describedby": `${id}-error` };
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <Select.Root name={name} value={value} onValueChange={onChange} disabled={disabled}>
        <Select.Trigger {...trigger} {...aria} className="radix-select">
          <Select.Value placeholder="Choose" />
          <Select.Icon />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper" sideOffset={4} className="radix-list">
            <Select.Viewport>
              {items.map((item) => (
                <Select.Item key={item} value={item}>
                  <Select.ItemText>{item}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <span id={`${id}-error`}>{fieldState.error?.message}</span>
    </div>
  );
}

export function RadixCheckbox({ label, ...options }: Options) {
  const { field, fieldState } = useController(options);
  const { value, onChange, ...button } = field;
  const id = useId();
  const aria = { id, "aria-invalid": fieldState.invalid, "aria-describedby": `${id}-error` };
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <Checkbox.Root {...button} {...aria} checked={value} onCheckedChange={onChange} className="radix-checkbox">
        <Checkbox.Indicator>✓</Checkbox.Indicator>
      </Checkbox.Root>
      <span id={`${id}-error`}>{fieldState.error?.message}</span>
    </div>
  );
}

export function RadixSlider({ min, max, label, ...options }: Options & Range) {
  const { field, fieldState } = useController(options);
  const { value, onChange, disabled, ...thumb } = field;
  const id = useId();
  const aria = { "aria-labelledby": id, "aria-invalid": fieldState.invalid, "aria-describedby": `${id}-error` };
  return (
    <div>
      <span id={id}>{label}</span>
      <Slider.Root
        min={min}
        max={max}
        value={[value]}
        onValueChange={([next]) => onChange(next)}
        disabled={disabled}
        className="radix-slider"
      >
        <Slider.Track className="radix-track">
          <Slider.Range />
        </Slider.Track>
        <Slider.Thumb {...thumb} aria-disabled={disabled} {...aria} />
      </Slider.Root>
      <span id={`${id}-error`}>{fieldState.error?.message}</span>
    </div>
  );
}
