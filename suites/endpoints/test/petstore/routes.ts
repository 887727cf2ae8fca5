import { createHmac } from "node:crypto";
import { err, ok, Option, Result, UnauthorizedError } from "@turnout/core";
import { implement, type Credentials } from "@turnout/endpoints/server";
import type { z } from "zod";
import { PetNotFound, pets, store, users, type NewUser, type Order, type Pet } from "./contract.js";

const CALLERS = new Map([
  ["petstore_auth writer", { id: 1, scopes: "read:pets write:pets" }],
  ["petstore_auth reader", { id: 2, scopes: "read:pets" }],
  ["api_key special", { id: 3, scopes: "read:pets" }],
  ["session ada; admin", { id: 4, scopes: "" }],
]);
export const CLOSING = new Date("2026-05-01T17:00:00Z");

export function sign(body: string | Uint8Array): string {
  return createHmac("sha256", "shared secret").update(body).digest("hex");
}

function authenticate(_request: unknown, credentials?: Credentials) {
  const caller = CALLERS.get(`${credentials?.scheme} ${credentials?.value}`);
  return Result.fromNullable(caller, () => new UnauthorizedError());
}

export function petstoreRoutes() {
  const animals = new Map<number, z.output<typeof Pet>>();
  const photos = new Map<number, File>();
  const orders = new Map<bigint, z.output<typeof Order>>();
  const accounts = new Map<string, z.output<typeof NewUser>>();
  const findPet = (petId: number) =>
    Result.fromNullable(animals.get(petId), () => new PetNotFound({ petId }));
  const register = (user: z.output<typeof NewUser>) => (accounts.set(user.username, user), user);

  const petRoutes = implement(pets, {
    authenticate,
    handlers: {
      addPet: ({ body }) => (animals.set(body.id, body), ok(body)),
      updatePet: ({ body }) => {
        const isNew = !animals.has(body.id);
        animals.set(body.id, body);
        return isNew
          ? ok({ status: 201, body: { petId: body.id }, headers: { location: `/pet/${body.id}` } })
          : ok({ status: 200, body });
      },
      findPetsByStatus: ({ query: { status, id = { min: 0 } } }) =>
        ok([...animals.values()].filter((pet) => status.includes(pet.status) && pet.id >= id.min)),
      findPetsByTags: ({ query }) =>
        ok(
          [...animals.values()].filter(({ tags }) =>
            tags?.some(({ name }) => query.tags.includes(name)),
          ),
        ),
      getPetById: ({ params }) => findPet(params.petId),
      updatePetWithForm: ({ params, body }) =>
        findPet(params.petId).map((pet) => Object.assign(pet, body)),
      deletePet: ({ params }) => ok(void animals.delete(params.petId)),
      uploadFile: ({ query, body }) =>
        ok({ names: [], bytes: body.length, note: query.additionalMetadata }),
      addPhotos: ({ params, body }) => {
        for (const photo of body.photos) photos.set(params.petId, photo);
        const bytes = body.photos.reduce((sum, { size }) => sum + size, 0);
        return ok({ names: body.photos.map(({ name }) => name), bytes, note: body.note });
      },
      getPhoto: ({ params }) => ok(Option.fromNullable(photos.get(params.petId))),
      getPetPage: ({ params }) =>
        ok({ headers: { location: `https://pets.test/${params.petId}` } }),
      archivePet: () => ok(),
    },
  });

  const storeRoutes = implement(store, {
    authenticate,
    overrides: {
      receivePayment: {
        authenticate: ({ body }, credentials) =>
          credentials?.value === sign(body as Uint8Array)
            ? ok({ id: 0, scopes: "" })
            : err(new UnauthorizedError()),
      },
    },
    handlers: {
      getInventory: () => ok({ all: animals.size }),
      placeOrder: ({ body }) => (orders.set(body.id, body), ok(body)),
      getOrderById: ({ params }) => ok(Option.fromNullable(orders.get(params.orderId))),
      deleteOrder: ({ params }) => ok(void orders.delete(params.orderId)),
      getPriceList: () => ok("name,price\nRéx,3\n"),
      getExport: () => ok(lines()),
      getNews: () => ok(news()),
      receivePayment: ({ body }) => ok(void orders.delete(body.orderId)),
    },
  });

  async function* lines() {
    for (const { id } of animals.values()) yield `{"id":${id}}\n`;
  }

  async function* news() {
    for (const pet of animals.values()) yield { event: "added", id: pet.id, data: pet } as const;
    yield { event: "closing", data: { at: CLOSING } } as const;
  }

  const userRoutes = implement(users, {
    authenticate,
    handlers: {
      createUser: ({ body }) => ok(register(body)),
      createUsersWithList: ({ body }) => ok(body.map(register)),
      loginUser: ({ query: { username, password } }) =>
        accounts.get(username)?.password === password
          ? ok({
              body: `Welcome, ${username}`,
              headers: { "X-Rate-Limit": 50, "X-Expires-After": CLOSING },
              cookies: { session: `${username}; admin` },
            })
          : err(new UnauthorizedError()),
      logoutUser: () => ok({ cookies: { session: null } }),
      getUserByName: ({ params }) => ok(Option.fromNullable(accounts.get(params.username))),
      updateUser: ({ body }) => ok(void register(body)),
      deleteUser: ({ params }) => ok(void accounts.delete(params.username)),
    },
  });
  return [...petRoutes, ...storeRoutes, ...userRoutes];
}
