import { processPost, type ProcessPostOptions } from "facetry/server";
import { CustomerForm } from "./CustomerForm";

export function processCustomer(data: FormData, options: ProcessPostOptions) {
  return processPost(<CustomerForm save={async () => undefined} />, data, options);
}
