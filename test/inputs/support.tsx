import { useFormContext } from "react-hook-form";

/** A button with the ID `reset` that resets the form through react-hook-form. */
export function Reset() {
  const { reset } = useFormContext();
  return <button type="button" id="reset" onClick={() => reset()} />;
}

/** The checkboxes or radio buttons of a group. */
export const ticks = (clientId: string) => [...document.getElementsByName(clientId)] as HTMLInputElement[];

/** The labels of those that are checked. */
export const ticked = (clientId: string) =>
  ticks(clientId)
    .filter(({ checked }) => checked)
    .map(({ labels }) => labels![0]!.textContent);
