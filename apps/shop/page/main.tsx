import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { inventory, isMocked } from "./api.js";
import { OrderForm } from "./order-form.js";

function Stock() {
  const { data, error, refetch } = useQuery(inventory.listStock.queryOptions());
  if (data) return <OrderForm stock={data} />;
  if (!error) return <p className="card">Loading the stock…</p>;
  return (
    <p className="card notice failure" role="alert">
      The stock could not be loaded.
      <button onClick={() => void refetch()}>Try again</button>
    </p>
  );
}

const root = document.getElementById("shop");
if (!root) throw new Error("index.html has no #shop");

createRoot(root).render(
  <QueryClientProvider client={new QueryClient()}>
    <header>
      <h1>The sample shop</h1>
      <p>Order none, or more than there is, and see the error arrive.</p>
    </header>
    <Stock />
    <footer>
      {isMocked ? <a href="/">Use the real services</a> : <a href="/?mock">Use a mock instead</a>}
    </footer>
  </QueryClientProvider>,
);
