import type { Validate } from "../core/base/public.ts";

/** The props that every component takes. */
export interface PartProps {
  /** Its segment of the client ID. Defaults to `name`, with dots turned into `_`, else to a generated one. */
  id?: string;
  /** When `false` it renders nothing, and nothing inside it is validated. */
  rendered?: boolean;
}

/** The props of a component that can hold inputs and constrain them. */
export interface ContainerProps<T> extends PartProps {
  /** The dotted path of its value. Names inside it are relative to that. */
  name?: string;
  /** Runs on its value once all the rendered inputs inside it have passed. */
  validate?: Validate<T>;
  /** With `"always"`, its constraints run even if something inside it failed. */
  constraints?: "afterChildren" | "always";
  /** Replaces the text of its validators' messages. */
  validatorMessage?: string;
  /** What default messages call it. Defaults to its `name`, in words. */
  label?: string;
}

export function isRendered({ rendered }: PartProps): boolean {
  return rendered === undefined || !!rendered;
}
