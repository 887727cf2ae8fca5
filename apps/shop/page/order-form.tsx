import { useMutation, useQueryClient } from "@tanstack/react-query";
import { isServerError } from "@turnout/core";
import { formErrors } from "@turnout/core/http";
import { useId, useRef, type ComponentProps, type SubmitEvent } from "react";
import { inventory, orders } from "./api.js";

export function OrderForm({ stock }: { stock: { sku: string; left: number }[] }) {
  const client = useQueryClient();
  // An order whose fate is unknown keeps its id, so that sending it again reserves nothing twice.
  const orderId = useRef<string>(undefined);
  const { mutate, reset, data, error, isPending } = useMutation({
    ...orders.createOrder.mutationOptions(),
    onSettled(_order, failure) {
      if (!failure || !isServerError(failure)) orderId.current = undefined;
      void client.invalidateQueries({ queryKey: inventory.listStock.key() });
    },
  });
  const { fields, form } = formErrors(error, { fields: ["email", "lines.0.quantity"] });

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const values = new FormData(event.currentTarget);
    const id = (orderId.current ??= crypto.randomUUID());
    const line = { sku: String(values.get("sku")), quantity: Number(values.get("quantity")) };
    mutate({ body: { id, email: String(values.get("email")), lines: [line] } });
  }

  function startAfresh() {
    orderId.current = undefined;
    if (data) reset();
  }

  // The browser's own validation is off, to show the server's.
  return (
    <form className="card" noValidate onSubmit={submit} onChange={startAfresh}>
      <fieldset>
        <legend>Product</legend>
        {stock.map(({ sku, left }, index) => (
          <label key={sku} className="product">
            <input type="radio" name="sku" value={sku} defaultChecked={index === 0} />
            <strong>{sku}</strong>
            <span>{left > 0 ? `${left} in stock` : "Sold out"}</span>
          </label>
        ))}
      </fieldset>

      <div className="fields">
        <Field
          label="Quantity"
          name="quantity"
          type="number"
          defaultValue={1}
          messages={fields["lines.0.quantity"]}
        />
        <Field
          label="Email"
          name="email"
          type="email"
          defaultValue="buyer@example.com"
          messages={fields.email}
        />
      </div>

      {form.length > 0 && (
        <p className="notice failure" role="alert">
          {error?.code === "Stock.OutOfStock" ? shortage(error.data) : form.join(" ")}
        </p>
      )}
      {data && (
        <p className="notice success" role="status">
          Ordered {data.lines.map(({ sku, quantity }) => `${quantity} of ${sku}`).join(", ")}.
        </p>
      )}
      <button disabled={isPending}>{isPending ? "Placing the order…" : "Place the order"}</button>
    </form>
  );
}

function shortage({ sku, left }: { sku: string; left: number }): string {
  return left > 0 ? `We have only ${left} of ${sku} left.` : `${sku} is sold out.`;
}

type FieldProps = ComponentProps<"input"> & { label: string; messages: string[] | undefined };

function Field({ label, messages, ...input }: FieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input {...input} id={id} aria-invalid={!!messages} aria-describedby={`${id}-error`} />
      <small id={`${id}-error`} aria-live="polite">
        {messages?.join(". ")}
      </small>
    </div>
  );
}
