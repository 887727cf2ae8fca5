import { FieldApi, FormApi } from "@tanstack/react-form";
import { err, ok, ValidationError } from "@turnout/core";
import { formErrors } from "@turnout/core/http";
import { createContractClient } from "@turnout/endpoints";
import { mockFetch } from "@turnout/endpoints/mock";
import { createClient } from "@turnout/http/mini";
import { createFormControl } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { orders } from "../test/orders.js";

const good = { email: "ada@example.com", lines: [{ count: 1 }] };
const bad = { email: "ada", lines: [{ count: 0 }] };
type Values = typeof good;

const fetch = mockFetch(orders, { createOrder: () => ok({ id: "1", total: 1 }) });
const shop = createContractClient(orders, createClient({ baseUrl: "http://127.0.0.1", fetch }));
const strayIssue = new ValidationError([{ path: ["coupon"], message: "Expired" }]);

const sender = () => vi.fn((body: Values) => shop.createOrder({ body }));
type Send = ReturnType<typeof sender>;

function hookForm(defaultValues: Values, send: Send) {
  const form = createFormControl<Values>({ defaultValues });
  const names = ["email", "lines.0.count"] as const;
  form.subscribe({ formState: { errors: true }, callback() {} });
  for (const name of names) form.register(name);

  const submit = form.handleSubmit(async (values) => {
    const result = await send(values);
    if (result.ok) return;
    const errors = formErrors(result.error, { fields: names });
    for (const name of names) {
      const message = errors.fields[name]?.join(". ");
      if (message) form.setError(name, { message });
    }
    if (errors.form.length > 0) form.setError("root", { message: errors.form.join(". ") });
  });
  return {
    submit,
    mend() {
      form.setValue("email", good.email);
      form.setValue("lines.0.count", 1);
    },
    atFields: () => names.map((name) => form.getFieldState(name).error?.message),
    atForm: () => form.control._formState.errors.root?.message,
  };
}

function tanStackForm(defaultValues: Values, send: Send) {
  const names = ["email", "lines[0].count"] as const;
  const form = new FormApi({
    defaultValues,
    validators: {
      async onSubmitAsync({ value }) {
        const result = await send(value);
        if (result.ok) return undefined;
        const { fields, form } = formErrors(result.error, { fields: names });
        return { fields, form: form.join(". ") || undefined };
      },
    },
  });
  form.mount();
  const email = new FieldApi({ form, name: "email" });
  const count = new FieldApi({ form, name: "lines[0].count" });
  for (const field of [email, count]) field.mount();
  return {
    submit: () => form.handleSubmit(),
    mend() {
      email.handleChange(good.email);
      count.handleChange(1);
    },
    atFields: () => [email, count].map((field) => field.state.meta.errors[0]),
    atForm: () => form.state.errorMap.onSubmit,
  };
}

describe.each([
  ["react-hook-form", hookForm],
  ["TanStack Form", tanStackForm],
])("%s", (_name, open) => {
  test("shows the server's issues at their fields, until they are mended", async () => {
    const send = sender();
    const form = open(structuredClone(bad), send);
    await form.submit();
    expect(form.atFields()).toEqual(["Not an address", "At least 1"]);

    form.mend();
    await form.submit();
    expect(send).toHaveBeenLastCalledWith(good);
    expect(form.atFields()).toEqual([undefined, undefined]);
  });

  test("shows an issue of a field that it lacks, and can be sent again", async () => {
    const send = sender().mockReturnValueOnce(err(strayIssue) as never);
    const form = open(structuredClone(good), send);
    await form.submit();
    expect(form.atForm()).toBe("coupon: Expired");

    await form.submit();
    expect(send).toHaveBeenCalledTimes(2);
    expect(form.atForm()).toBeUndefined();
  });
});
