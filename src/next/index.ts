export { default } from "./loader.ts";
