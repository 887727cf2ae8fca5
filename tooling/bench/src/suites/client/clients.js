// Each makes a function that gets an order and gives its parsed body, or the status of a failure.
// Libraries are imported on demand: loading undici changes the pool that the global fetch uses.

async function turnout(options) {
  const { createClient } = await import("@turnout/http");
  const api = createClient(options);
  return async (id) => {
    const order = await api.get("/orders/:id", { params: { id } });
    return order.ok ? order.value : order.error.data.problem.status;
  };
}

const bareFetch = (baseUrl, init) => async (id) => {
  const response = await fetch(`${baseUrl}/orders/${id}`, init?.());
  const body = await response.json();
  return response.ok ? body : body.status;
};

export const clients = {
  fetch: bareFetch,
  "fetch with a timeout": (baseUrl) =>
    bareFetch(baseUrl, () => ({ signal: AbortSignal.timeout(30_000) })),
  "Turnout on fetch": (baseUrl) => turnout({ baseUrl }),

  async ky(prefixUrl) {
    const api = (await import("ky")).default.create({ prefixUrl });
    return (id) =>
      api
        .get(`orders/${id}`)
        .json()
        .catch(async (error) => (await error.response.json()).status);
  },

  async got(prefixUrl) {
    const api = (await import("got")).default.extend({ prefixUrl, responseType: "json" });
    return (id) =>
      api.get(`orders/${id}`).then(
        (response) => response.body,
        (error) => error.response.body.status,
      );
  },

  async "undici.request"(baseUrl) {
    const { request } = await import("undici");
    return async (id) => {
      const response = await request(`${baseUrl}/orders/${id}`);
      const body = await response.body.json();
      return response.statusCode === 200 ? body : body.status;
    };
  },

  async "Turnout on undici"(baseUrl) {
    const { undiciTransport } = await import("@turnout/http/undici");
    return turnout({ baseUrl, transport: undiciTransport() });
  },
};
