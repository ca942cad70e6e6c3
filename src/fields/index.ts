export { fieldsOf, type Fields } from "./fields-of.ts";
