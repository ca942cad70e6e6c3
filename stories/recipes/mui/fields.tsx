import {
  Checkbox,
  FormControl,
  FormControlLabel,
  FormHelperText,
  FormLabel,
  MenuItem,
  Slider,
  TextField,
} from "@mui/material";
import { useInput, type InputOptions } from "facetry";

// These adapters draw their own label, so each needs one.
type Options<Value = unknown, Raw = string> = InputOptions<Value, Raw> & { label: string };

/** A text box. The schema picks its converter, so it also serves for numbers. */
export function MuiText(options: Options) {
  const { props, error, rendered } = useInput(options);
  // TextField would put aria-required on its outer <div>, where ARIA forbids it.
  const { "aria-required": required, ...field } = props;
  if (!rendered) return null;
  return <TextField {...field} required={!!required} label={options.label} error={!!error} helperText={error} />;
}

/** The browser's date picker, in a `TextField`. */
export function MuiDate(options: Options) {
  // Without the type, the kit would write the date in the user's locale, which a date input cannot show.
  const { props, error, required, rendered } = useInput(options, { type: "date" });
  if (!rendered) return null;
  return (
    <TextField
      id={props.id}
      type="date"
      disabled={props.disabled}
      label={options.label}
      error={!!error}
      helperText={error}
      slotProps={{ htmlInput: props, inputLabel: { shrink: true, required } }}
    />
  );
}

/** A choice of one text among `items`. */
export function MuiSelect({ items, ...options }: Options<string> & { items: readonly string[] }) {
  const { props, error, rendered } = useInput(options, { offers: (value) => items.includes(value) });
  const { "aria-required": required, ...field } = props;
  if (!rendered) return null;
  return (
    <TextField {...field} select required={!!required} label={options.label} error={!!error} helperText={error}>
      {items.map((item) => (
        <MenuItem key={item} value={item}>
          {item}
        </MenuItem>
      ))}
    </TextField>
  );
}

/** A checkbox, whose value is a boolean. */
export function MuiCheckbox(options: Options<boolean, boolean>) {
  const { props, error, rendered } = useInput(options, { blank: false, converter: null });
  // Checkbox would put the ARIA attributes on its outer <span>, so they go through the slot.
  const input = { ...props, "aria-describedby": `${props.id}-error` };
  if (!rendered) return null;
  return (
    <FormControl error={!!error} disabled={props.disabled}>
      <FormControlLabel label={options.label} control={<Checkbox checked={props.checked} slotProps={{ input }} />} />
      <FormHelperText id={`${props.id}-error`}>{error}</FormHelperText>
    </FormControl>
  );
}

/** A slider with one thumb, whose value is a number. */
export function MuiSlider({ min, max, ...options }: Options<number, number | null> & { min: number; max: number }) {
  const { props, error, rendered } = useInput(options, { blank: null, converter: null });
  // Slider owns the value. The rest belongs on the hidden <input> in its thumb, which takes the focus.
  const { value, onChange, disabled, ...rest } = props;
  const input = { ...rest, "aria-describedby": `${props.id}-error` };
  if (!rendered) return null;
  return (
    <FormControl error={!!error} disabled={disabled}>
      <FormLabel htmlFor={props.id}>{options.label}</FormLabel>
      <Slider min={min} max={max} value={value ?? min} onChange={onChange} disabled={disabled} slotProps={{ input }} />
      <FormHelperText id={`${props.id}-error`}>{error}</FormHelperText>
    </FormControl>
  );
}
