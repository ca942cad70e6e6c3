"use client";

import { Command, Field, Form, type FormState } from "facetry";
import Image from "next/image";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useActionState } from "react";
import { Customer } from "@/rules/customer";
import styles from "./form.module.css";
import logo from "./logo.svg";

export type Save = (previous: FormState | undefined, data: FormData) => Promise<FormState | undefined>;

export function CustomerForm({ save }: { save: Save }) {
  const [state, action] = useActionState(save, undefined);
  const router = useRouter();
  return (
    <Form id="order" schema={Customer} values={{ customer: "" }} action={action} state={state} className={styles.form}>
      <Image src={logo} width={logo.width} alt="" />
      <Field name="customer" label="Customer" />
      <Command id="save">Save</Command>
      <Command id="back" immediate onClick={() => router.back()}>
        Back
      </Command>
      <Link href="/" prefetch={false}>
        Home
      </Link>
    </Form>
  );
}
