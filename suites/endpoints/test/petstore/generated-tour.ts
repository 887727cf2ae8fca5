import createClient from "openapi-fetch";
import { expect } from "vitest";
import { CLOSING, sign } from "./routes.js";

/** Calls every operation by the document alone. `paths` is generated when this file is compiled. */
export async function generatedTour(baseUrl: string, fetch: typeof globalThis.fetch) {
  const { GET, POST, PUT, DELETE } = createClient<paths>({
    baseUrl,
    fetch,
    headers: { authorization: "Bearer writer", api_key: "special" },
  });
  const rex = {
    id: 1,
    name: "Rex",
    photoUrls: [],
    category: { id: 1, name: "Dogs" },
    status: "sold" as const,
  };
  const params = { path: { petId: 1 } };
  const form = { "content-type": "application/x-www-form-urlencoded" };

  const bodySerializer = () => "id=1&name=Rex&status=sold&category[id]=1&category[name]=Dogs";
  expect((await POST("/pet", { body: rex, headers: form, bodySerializer })).data).toEqual(rex);
  expect((await PUT("/pet", { body: { ...rex, id: 2 } })).data).toEqual({ petId: 2 });
  const sold = await GET("/pet/findByStatus", {
    params: { query: { status: ["sold"], id: { min: 2 } } },
  });
  expect(sold.data?.map(({ id }) => id)).toEqual([2]);
  expect((await GET("/pet/findByTags", { params: { query: { tags: ["x"] } } })).data).toEqual([]);
  expect(
    (await POST("/pet/{petId}", { params, body: { name: "Max" }, headers: form })).data?.name,
  ).toBe("Max");
  expect((await GET("/pet/{petId}", { params })).data?.category?.name).toBe("Dogs");
  const { error } = await GET("/pet/{petId}", { params: { path: { petId: 9 } } });
  expect(error?.code === "Pet.NotFound" && (error.data.petId satisfies number)).toBe(9);

  const octets = { "content-type": "application/octet-stream" };
  const raw = await POST("/pet/{petId}/uploadImage", {
    params,
    body: "abc",
    headers: octets,
    bodySerializer: String,
  });
  expect(raw.data?.bytes).toBe(3);
  const photos = new FormData();
  photos.append("photos", new File(["png"], "a.png", { type: "image/png" }));
  const added = await POST("/pet/{petId}/photos", {
    params,
    body: { photos: [] },
    bodySerializer: () => photos,
  });
  expect(added.data?.names).toEqual(["a.png"]);
  expect((await GET("/pet/{petId}/photo", { params, parseAs: "blob" })).data?.type).toBe(
    "image/png",
  );
  expect((await GET("/pet/{petId}/page", { params, redirect: "manual" })).response.status).toBe(
    302,
  );
  await POST("/pet/{petId}:archive", { params });
  await DELETE("/pet/{petId}", { params: { path: { petId: 2 } } });

  const at = CLOSING.toISOString();
  const payment = { by: "invoice" as const, dueAt: at };
  expect((await GET("/store/inventory")).data).toEqual({ all: 1 });
  await POST("/store/order", { body: { id: "7", petId: 1, quantity: 1, shipDate: at, payment } });
  const order = (await GET("/store/order/{orderId}", { params: { path: { orderId: 7 } } })).data;
  expect(order?.payment.by === "invoice" && order.payment.dueAt).toBe(at);
  await POST("/store/payments", {
    body: { orderId: "7" },
    headers: { "x-signature": sign('{"orderId":"7"}') },
  });
  await DELETE("/store/order/{orderId}", { params: { path: { orderId: 7 } } });
  expect((await GET("/store/prices", { parseAs: "text" })).data).toContain("Réx");
  expect((await GET("/store/export", { parseAs: "text" })).data).toBe('{"id":1}\n');
  expect((await GET("/store/news", { parseAs: "text" })).data).toContain("event: added\nid: 1\n");

  const ada = { username: "ada", email: "ada@pets.test", password: "secret" };
  expect((await POST("/user", { body: ada })).data?.email).toBe(ada.email);
  await POST("/user/createWithList", { body: [ada] });
  const login = await GET("/user/login", {
    params: { query: { username: "ada", password: "secret" } },
  });
  const [cookie = ""] = login.response.headers.getSetCookie();
  expect(cookie).toBe(
    "session=ada%3B%20admin; Max-Age=3600; Path=/; HttpOnly; Secure; SameSite=Lax",
  );
  const own = { params: { path: { username: "ada" } }, headers: { cookie: cookie.split(";")[0] } };
  await PUT("/user/{username}", { ...own, body: ada });
  expect((await GET("/user/{username}", own)).data?.username).toBe("ada");
  await DELETE("/user/{username}", own);
  await GET("/user/logout", { params: { cookie: { session: "" } }, headers: own.headers });
}
