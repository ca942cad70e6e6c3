import { saveCustomer } from "./actions";
import { CustomerForm } from "./CustomerForm";

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  return <CustomerForm save={saveCustomer.bind(null, (await params).id)} />;
}
