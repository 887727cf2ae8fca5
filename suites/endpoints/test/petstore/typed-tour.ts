import { UnauthorizedError } from "@turnout/core";
import { createContractClient } from "@turnout/endpoints";
import { createClient } from "@turnout/http";
import { expect } from "vitest";
import { PetNotFound, pets, store, users } from "./contract.js";
import { CLOSING, sign } from "./routes.js";

/** Calls every operation through the contract's own client. */
export async function typedTour(baseUrl: string, fetch: typeof globalThis.fetch) {
  const http = createClient({ baseUrl, fetch });
  const pet = createContractClient(
    pets,
    http.extend({ headers: { authorization: "Bearer writer" } }),
  );
  const rex = {
    id: 1,
    name: "Rex",
    photoUrls: [],
    tags: [{ id: 1, name: "a,b" }],
    status: "available" as const,
  };
  const params = { petId: 1 };

  expect(await pet.addPet({ body: rex }).unwrap()).toEqual(rex);
  const made = await pet.updatePet({ body: { ...rex, id: 2, tags: [], status: "sold" } }).unwrap();
  expect(made.status === 201 && [made.body.petId, made.headers.location]).toEqual([2, "/pet/2"]);
  const kept = await pet.updatePet({ body: rex }).unwrap();
  expect(kept.status === 200 && kept.body.name).toBe("Rex");
  const query = { status: ["available" as const, "sold" as const], id: { min: 2 } };
  expect(await pet.findPetsByStatus({ query }).unwrap()).toMatchObject([{ id: 2 }]);
  expect(await pet.findPetsByTags({ query: { tags: ["a,b", "c"] } }).unwrap()).toEqual([rex]);
  expect((await pet.updatePetWithForm({ params, body: { name: "R&x" } }).unwrap()).name).toBe(
    "R&x",
  );
  const missing = await pet.getPetById({ params: { petId: 9 } }).unwrapErr();
  expect(missing instanceof PetNotFound && missing.data.petId).toBe(9);

  const stranger = createContractClient(pets, http);
  const [key, reader] = [{ api_key: "special" }, { authorization: "Bearer reader" }];
  expect((await stranger.getPetById({ params, headers: key }).unwrap()).id).toBe(1);
  expect((await stranger.getPetById({ params, headers: reader }).unwrap()).id).toBe(1);
  expect((await stranger.deletePet({ params, headers: key }).unwrapErr()).data).toMatchObject({
    status: 401,
  });
  expect((await stranger.deletePet({ params, headers: reader }).unwrapErr()).data).toMatchObject({
    status: 403,
  });

  const png = Uint8Array.of(137, 80, 0, 255);
  const raw = await pet
    .uploadFile({ params, query: { additionalMetadata: "x" }, body: png })
    .unwrap();
  expect(raw).toEqual({ names: [], bytes: 4, note: "x" });
  const photos = [new File(["a"], "a.jpg"), new File([png], "hond é.png", { type: "image/png" })];
  expect(await pet.addPhotos({ params, body: { photos, note: "Two" } }).unwrap()).toEqual({
    names: ["a.jpg", "hond é.png"],
    bytes: 5,
    note: "Two",
  });
  expect([...(await stranger.getPhoto({ params }).unwrap())]).toEqual([...png]);
  expect((await stranger.getPetPage({ params }).unwrap()).headers.location).toBe(
    "https://pets.test/1",
  );
  await pet.archivePet({ params }).unwrap();
  await pet.deletePet({ params: { petId: 2 } }).unwrap();

  const shop = createContractClient(store, http);
  const [orderId, at] = [9007199254740993n, CLOSING.toISOString()];
  const payment = { by: "invoice", dueAt: CLOSING } as const;
  expect(await shop.getInventory({ headers: key }).unwrap()).toEqual({ all: 1 });
  await shop
    .placeOrder({ body: { id: orderId, petId: 1, quantity: 1, shipDate: CLOSING, payment } })
    .unwrap();
  const order = await shop.getOrderById({ params: { orderId } }).unwrap();
  expect([order.id, order.shipDate, order.payment.by] satisfies string[]).toEqual([
    `${orderId}`,
    at,
    "invoice",
  ]);
  const signed = { "x-signature": sign(`{"orderId":"${orderId}"}`) };
  expect((await shop.receivePayment({ body: { orderId: 1n }, headers: signed })).ok).toBe(false);
  await shop.receivePayment({ body: { orderId }, headers: signed }).unwrap();
  expect((await shop.getOrderById({ params: { orderId } })).ok).toBe(false);
  await shop.deleteOrder({ params: { orderId } }).unwrap();
  expect((await shop.getPriceList().unwrap()).split("\n")[1]).toBe("Réx,3");
  expect(await new Response(await shop.getExport().unwrap()).text()).toBe('{"id":1}\n');
  const news: string[] = [];
  for await (const item of await shop.getNews().unwrap()) {
    const { event, data, id } = item.unwrap();
    news.push(event === "added" ? `${id} ${data.name}` : data.at);
  }
  expect(news).toEqual(["1 R&x", at]);

  const user = createContractClient(users, http);
  const ada = { username: "ada", email: "ada@pets.test", password: "secret" };
  expect(await user.createUser({ body: ada }).unwrap()).toEqual({
    username: "ada",
    email: ada.email,
  });
  expect(
    await user.createUsersWithList({ body: [{ ...ada, username: "bob" }] }).unwrap(),
  ).toHaveLength(1);
  const refused = await user
    .loginUser({ query: { username: "ada", password: "guess" } })
    .unwrapErr();
  expect(refused).toBeInstanceOf(UnauthorizedError);
  const login = await user.loginUser({ query: { username: "ada", password: "secret" } }).unwrap();
  expect(login satisfies { headers: { "X-Rate-Limit": number } }).toEqual({
    status: 200,
    body: "Welcome, ada",
    headers: { "X-Rate-Limit": 50, "X-Expires-After": at },
    cookies: { session: "ada; admin" },
  });
  const headers = { cookie: `session=${encodeURIComponent(login.cookies.session ?? "")}` };
  await user
    .updateUser({ params: { username: "ada" }, body: { ...ada, email: "new" }, headers })
    .unwrap();
  expect((await user.getUserByName({ params: { username: "ada" } }).unwrap()).email).toBe("new");
  await user.deleteUser({ params: { username: "bob" }, headers }).unwrap();
  expect((await user.logoutUser({ cookies: login.cookies }).unwrap()).cookies).toEqual({
    session: "",
  });
}
