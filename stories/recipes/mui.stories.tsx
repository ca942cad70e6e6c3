import { createTheme, ThemeProvider } from "@mui/material";
import { AddRow, Command, Form, RemoveRow, Repeat } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";
import { MuiCheckbox, MuiDate, MuiSelect, MuiSlider, MuiText } from "./mui/fields.tsx";

const Room = z.enum(["Attic", "Library", "Studio"]);
const Dish = z.enum(["Curry", "Salad", "Soup"]);
const Booking = z.object({
  seats: z.int().min(1),
  room: Room,
  day: z.iso.date(),
  hours: z.number().min(1, "Book at least one hour"),
  meals: z.array(z.object({ dish: Dish })),
  terms: z.literal(true, "Accept the house rules to book"),
});

// ThemeProvider's types have the props for CSS variables only after this.
declare module "@mui/material/styles" {
  interface CssThemeVariables {
    enabled: true;
  }
}

const theme = createTheme({
  colorSchemes: { light: true, dark: true },
  // The playground sets this attribute, so MUI's colours follow its theme.
  cssVariables: { colorSchemeSelector: '[data-theme="%s"]' },
  typography: { fontFamily: "inherit" },
  components: {
    // Undoes what the playground's stylesheet does to every <input>.
    MuiInputBase: { styleOverrides: { input: { minHeight: 0 } } },
    MuiSlider: { defaultProps: { marks: true, valueLabelDisplay: "auto" } },
  },
});

type Args = { disabled: boolean; rendered: boolean; onSave(values: unknown): void };

export default {
  title: "Recipes/MUI",
  args: { disabled: false, rendered: true },
  argTypes: { onSave: { action: "saved" } },
  decorators: [
    (Story) => (
      // The two nulls keep MUI from choosing a theme and storing it.
      <ThemeProvider theme={theme} colorSchemeNode={null} storageManager={null}>
        <Story />
      </ThemeProvider>
    ),
  ],
  parameters: {
    docs: {
      description: {
        component: `Five adapters make MUI's widgets inputs of the form. Each calls \`useInput\`, and draws MUI's own label
          and helper text.

          **Try it:** type \`12o\` as the seats and save. Fix one error at a time: each save moves the focus to the next.`,
      },
    },
  },
} satisfies Meta<Args>;

export const RoomBooking: StoryObj<Args> = {
  render: ({ onSave, ...state }) => (
    <Form id="booking" schema={Booking} defaultValues={{ hours: 0, meals: [{}] }} onSubmit={onSave} className="stack">
      <div className="columns">
        <MuiText name="seats" label="Seats" {...state} />
        <MuiSelect name="room" label="Room" items={Room.options} {...state} />
        <MuiDate name="day" label="Day" {...state} />
      </div>
      <MuiSlider name="hours" label="Hours" min={0} max={8} {...state} />
      <Repeat name="meals">
        {(row) => (
          <div className="columns">
            <MuiSelect name="dish" label={`Meal ${row.index + 1}`} items={Dish.options} {...state} />
            <RemoveRow id="remove" className="quiet">
              Remove
            </RemoveRow>
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="meals" value={{}}>
        Add a meal
      </AddRow>
      <MuiCheckbox name="terms" label="I accept the house rules" {...state} />
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
        <button type="reset">Reset</button>
      </div>
    </Form>
  ),
};
