// A form of widgets from three libraries, for widget-conformance.ts. jsdom and the browsers show the same one.
import { Combobox } from "@base-ui/react/combobox";
import { Select as BaseSelect } from "@base-ui/react/select";
import { Autocomplete, MenuItem, TextField } from "@mui/material";
import { Command, Form, Input, useInput } from "facetry";
import { RadioGroup } from "radix-ui";
import { useEffect, useState } from "react";
import { MuiSelect } from "../../stories/recipes/mui/fields.tsx";
import { RadixSelect } from "../../stories/recipes/radix/fields.tsx";

const trees = ["Ash", "Beech", "Cedar", "Dogwood"];
const isDisabled = (tree) => tree === "Dogwood";
const popupStyle = { background: "white" };

function useTrees({ name, multiple = false, refuses = false }) {
  const input = useInput({ name }, { blank: multiple ? [] : null, converter: null });
  return { id: input.clientId, value: input.raw, onChange: refuses ? () => {} : input.onChange };
}

/** `items`, a moment after `isAsked` has come true. */
function useLate(items, isAsked) {
  const [hasLoaded, setLoaded] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLoaded(isAsked), isAsked ? 150 : 0);
    return () => clearTimeout(timer);
  }, [isAsked]);
  return hasLoaded ? items : [];
}

function MuiMenu({ isLate = false, ...props }) {
  const { id, value, onChange } = useTrees(props);
  const [wasOpened, setOpened] = useState(false);
  const late = useLate(trees, wasOpened);
  const select = { multiple: props.multiple, onOpen: () => setOpened(true) };
  return (
    <TextField
      id={id}
      select
      value={value ?? ""}
      onChange={(event) => onChange(event.target.value)}
      slotProps={{ select }}
    >
      {(isLate ? late : trees).map((tree) => (
        <MenuItem key={tree} value={tree} disabled={isDisabled(tree)}>
          {tree}
        </MenuItem>
      ))}
    </TextField>
  );
}

function MuiAutocomplete({ searches = false, hidesChosen = false, ...props }) {
  const { id, value, onChange } = useTrees(props);
  const [text, setText] = useState("");
  const found = useLate(trees, text !== "");
  return (
    <Autocomplete
      id={id}
      multiple={props.multiple}
      filterSelectedOptions={hidesChosen}
      options={searches ? found : trees}
      getOptionDisabled={isDisabled}
      value={value}
      onChange={(_event, next) => onChange(next)}
      onInputChange={(_event, next) => setText(next)}
      renderInput={(field) => <TextField {...field} />}
    />
  );
}

function BaseMenu(props) {
  const { id, value, onChange } = useTrees(props);
  return (
    <BaseSelect.Root id={id} name={id} multiple={props.multiple} value={value} onValueChange={onChange}>
      <BaseSelect.Trigger>
        <BaseSelect.Value placeholder="Choose" />
        <BaseSelect.Icon />
      </BaseSelect.Trigger>
      <BaseSelect.Portal>
        <BaseSelect.Positioner>
          <BaseSelect.Popup style={popupStyle}>
            {trees.map((tree) => (
              <BaseSelect.Item key={tree} value={tree} disabled={isDisabled(tree)}>
                <BaseSelect.ItemIndicator />
                <BaseSelect.ItemText>{tree}</BaseSelect.ItemText>
              </BaseSelect.Item>
            ))}
          </BaseSelect.Popup>
        </BaseSelect.Positioner>
      </BaseSelect.Portal>
    </BaseSelect.Root>
  );
}

function BaseCombobox({ searchesInPopup = false, ...props }) {
  const { id, value, onChange } = useTrees(props);
  const [text, setText] = useState("");
  const found = useLate(trees, text !== "");
  return (
    <Combobox.Root
      id={id}
      items={searchesInPopup ? found : trees}
      multiple={props.multiple}
      value={value}
      onValueChange={onChange}
      onInputValueChange={setText}
    >
      {searchesInPopup ? (
        <Combobox.Trigger>
          <Combobox.Value placeholder="Choose" />
        </Combobox.Trigger>
      ) : props.multiple ? (
        <Combobox.Chips>
          {value.map((tree) => (
            <Combobox.Chip key={tree}>
              {tree}
              <Combobox.ChipRemove>×</Combobox.ChipRemove>
            </Combobox.Chip>
          ))}
          <Combobox.Input />
        </Combobox.Chips>
      ) : (
        <Combobox.Input />
      )}
      <Combobox.Portal>
        <Combobox.Positioner>
          <Combobox.Popup style={popupStyle}>
            {searchesInPopup && <Combobox.Input />}
            <Combobox.List>
              {(tree) => (
                <Combobox.Item key={tree} value={tree} disabled={isDisabled(tree)}>
                  {tree}
                </Combobox.Item>
              )}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}

function RadixRadios(props) {
  const { id, value, onChange } = useTrees(props);
  return (
    <RadioGroup.Root id={id} name={id} value={value} onValueChange={onChange}>
      {trees.map((tree) => (
        <label key={tree}>
          <RadioGroup.Item value={tree} disabled={isDisabled(tree)} style={{ width: 20, height: 20 }} /> {tree}
        </label>
      ))}
    </RadioGroup.Root>
  );
}

const widgets = {
  muiSelect: <MuiSelect name="tree" label="Tree" items={trees} />,
  muiSelectMany: <MuiMenu name="tree" multiple />,
  muiSelectLate: <MuiMenu name="tree" isLate />,
  muiSelectRefusing: <MuiMenu name="tree" refuses />,
  muiAutocomplete: <MuiAutocomplete name="tree" />,
  muiAutocompleteMany: <MuiAutocomplete name="tree" multiple />,
  muiAutocompleteHidingChosen: <MuiAutocomplete name="tree" multiple hidesChosen />,
  muiAutocompleteSearch: <MuiAutocomplete name="tree" searches />,
  muiAutocompleteRefusing: <MuiAutocomplete name="tree" refuses />,
  radixSelect: <RadixSelect name="tree" items={trees} />,
  radixRadios: <RadixRadios name="tree" />,
  baseSelect: <BaseMenu name="tree" />,
  baseSelectMany: <BaseMenu name="tree" multiple />,
  baseCombobox: <BaseCombobox name="tree" />,
  baseComboboxMany: <BaseCombobox name="tree" multiple />,
  baseComboboxSearch: <BaseCombobox name="tree" searchesInPopup />,
  baseComboboxRefusing: <BaseCombobox name="tree" refuses />,
  date: <Input name="tree" type="date" />,
};

/** One widget with its first value. Saving writes the value, as JSON, into the element `f:saved`. */
export function WidgetForm({ widget, value }) {
  const [saved, setSaved] = useState("");
  return (
    <Form id="f" defaultValues={{ tree: value }} onSubmit={({ tree }) => setSaved(JSON.stringify(tree ?? null))}>
      {widgets[widget]}
      {/* Right under the widget, where a popup that stayed open would cover it. */}
      <div>
        <Command id="save">Save</Command>
      </div>
      <output id="f:saved">{saved}</output>
    </Form>
  );
}
