// Each adapter draws only a control. <Field as={RadixSelect}> adds its label, hint and message.
import { useInput, type InputOptions } from "facetry";
import { Checkbox, Select, Slider } from "radix-ui";
import "./fields.css";

// The Field around an adapter takes care of `rendered`.
type Options<Value = unknown, Raw = string> = Omit<InputOptions<Value, Raw>, "rendered">;

/** A text box. Radix leaves that to the browser, so this is a plain `<input>`. */
export function RadixText(options: Options) {
  const { props } = useInput(options);
  return <input {...props} className="radix-text" />;
}

/** A choice of one text among `items`. */
export function RadixSelect({ items, ...options }: Options<string> & { items: readonly string[] }) {
  const { props } = useInput(options, { offers: (value) => items.includes(value) });
  // The root owns the value. The rest belongs on the trigger, which takes the focus.
  const { name, value, onChange, disabled, ...trigger } = props;
  return (
    <Select.Root name={name} value={value} onValueChange={onChange} disabled={disabled}>
      <Select.Trigger {...trigger} className="radix-select">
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

/** A checkbox, whose value is a boolean. */
export function RadixCheckbox(options: Options<boolean, boolean>) {
  const { props } = useInput(options, { blank: false, converter: null });
  const { onChange, ...button } = props;
  return (
    <Checkbox.Root {...button} onCheckedChange={(state) => onChange(state === true)} className="radix-checkbox">
      <Checkbox.Indicator>✓</Checkbox.Indicator>
    </Checkbox.Root>
  );
}

type SliderOptions = Options<number, number | null> & { min: number; max: number };

/** A slider with one thumb, whose value is a number. */
export function RadixSlider({ min, max, ...options }: SliderOptions) {
  // The thumb is a <span>, which <label for> cannot name. isGroup gives it aria-labelledby.
  const { props } = useInput(options, { blank: null, converter: null, isGroup: true });
  const { value, onChange, disabled, ...thumb } = props;
  return (
    <Slider.Root
      min={min}
      max={max}
      value={[value ?? min]}
      onValueChange={([next]) => onChange(next ?? null)}
      disabled={disabled}
      className="radix-slider"
    >
      <Slider.Track className="radix-track">
        <Slider.Range />
      </Slider.Track>
      <Slider.Thumb {...thumb} aria-disabled={disabled} />
    </Slider.Root>
  );
}
