// The adapters of stories/recipes/mui/fields.tsx on plain react-hook-form, to compare their lengths.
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
import { useId } from "react";
import { useController, type UseControllerProps } from "react-hook-form";

type Options = UseControllerProps & { label: string };

export function MuiText({ label, ...options }: Options) {
  const { field, fieldState } = useController(options);
  const { ref, ...props } = field;
  const error = fieldState.error?.message;
  return <TextField {...props} inputRef={ref} label={label} error={!!error} helperText={error} />;
}

export function MuiDate({ label, ...options }: Options) {
  const { field, fieldState } = useController(options);
  const { ref, ...props } = field;
  return (
    <TextField
      {...props}
      type="date"
      inputRef={ref}
      label={label}
      error={fieldState.invalid}
      helperText={fieldState.error?.message}
      slotProps={{ inputLabel: { shrink: true } }}
    />
  );
}

export function MuiSelect({ items, label, ...options }: Options & { items: readonly string[] }) {
  const { field, fieldState } = useController(options);
  const { ref, ...props } = field;
  const error = fieldState.error?.message;
  return (
    <TextField {...props} select inputRef={ref} label={label} error={!!error} helperText={error}>
      {items.map((item) => (
        <MenuItem key={item} value={item}>
          {item}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function MuiCheckbox({ label, ...options }: Options) {
  const { field, fieldState } = useController(options);
  const errorId = useId();
  const input = { ...field, "aria-invalid": fieldState.invalid, "aria-describedby": errorId };
  return (
    <FormControl error={fieldState.invalid} disabled={field.disabled}>
      <FormControlLabel label={label} control={<Checkbox checked={field.value} slotProps={{ input }} />} />
      <FormHelperText id={errorId}>{fieldState.error?.message}</FormHelperText>
    </FormControl>
  );
}

export function MuiSlider({ min, max, label, ...options }: Options & { min: number; max: number }) {
  const { field, fieldState } = useController(options);
  const id = useId();
  const { value, onChange, disabled, ...rest } = field;
  const input = { ...rest, id, "aria-invalid": fieldState.invalid, "aria-describedby": `${id}-error` };
  return (
    <FormControl error={fieldState.invalid} disabled={disabled}>
      <FormLabel htmlFor={id}>{label}</FormLabel>
      <Slider min={min} max={max} value={value} onChange={onChange} disabled={disabled} slotProps={{ input }} />
      <FormHelperText id={`${id}-error`}>{fieldState.error?.message}</FormHelperText>
    </FormControl>
  );
}
