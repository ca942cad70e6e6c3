export { useCompositeForm } from "./use-composite-form.ts";
