import { defineError, UnauthorizedError } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { z } from "zod";

const Label = z.object({ id: z.int(), name: z.string() }).meta({ id: "Label" });
const Status = z.enum(["available", "pending", "sold"]);
export const Pet = z
  .object({
    id: z.int(),
    name: z.string(),
    category: Label.optional(),
    photoUrls: z.array(z.string()),
    tags: z.array(Label).optional(),
    status: Status,
  })
  .meta({ id: "Pet" });
const Payment = z.discriminatedUnion("by", [
  z.object({ by: z.literal("card"), expires: z.tuple([z.int(), z.int()]) }),
  z.object({ by: z.literal("invoice"), dueAt: z.date() }),
]);
export const Order = z
  .object({
    id: z.bigint(),
    petId: z.int(),
    quantity: z.int(),
    shipDate: z.date(),
    payment: Payment,
  })
  .meta({ id: "Order" });
const User = z.object({ username: z.string(), email: z.string() }).meta({ id: "User" });
export const NewUser = User.and(z.object({ password: z.string() }));
const Upload = z.object({
  names: z.array(z.string()),
  bytes: z.int(),
  note: z.string().optional(),
});

const PetId = z.object({ petId: z.int() });
const OrderId = z.object({ orderId: z.bigint() });
const Username = z.object({ username: z.string() });

export class PetNotFound extends defineError("Pet.NotFound", {
  kind: "not-found",
  schema: PetId,
  message: ({ petId }) => `No pet ${petId}`,
}) {}

const oauth = {
  type: "oauth2",
  flows: {
    implicit: {
      authorizationUrl: "https://pets.test/authorize",
      scopes: { "read:pets": "Read your pets", "write:pets": "Change your pets" },
    },
  },
} as const;
const apiKey = { type: "apiKey", in: "header", name: "api_key" } as const;
const session = { type: "apiKey", in: "cookie", name: "session" } as const;
const jsonOrForm = { types: ["application/json", "application/x-www-form-urlencoded"] } as const;

export const pets = defineContract({
  prefix: "/pet",
  security: { petstore_auth: oauth },
  scopes: ["read:pets", "write:pets"],
  openApi: { "x-owner": "pets" },
  endpoints: {
    addPet: {
      body: media.form(Pet, jsonOrForm),
      output: Pet,
      examples: {
        dog: {
          summary: "A dog",
          body: { id: 1, name: "Rex", photoUrls: [], status: "available" },
          output: { id: 1, name: "Rex", photoUrls: [], status: "available" },
        },
      },
    },
    updatePet: { body: Pet, replies: { 200: { body: Pet }, 201: { body: PetId } } },
    findPetsByStatus: {
      method: "GET",
      path: "/findByStatus",
      scopes: ["read:pets"],
      query: z.object({ status: z.array(Status), id: z.object({ min: z.int() }).optional() }),
      output: z.array(Pet),
      examples: { unsold: { query: { status: ["available", "pending"] } } },
    },
    findPetsByTags: {
      method: "GET",
      path: "/findByTags",
      deprecated: true,
      query: z.object({ tags: z.array(z.string()) }),
      output: z.array(Pet),
    },
    getPetById: {
      security: { api_key: apiKey, petstore_auth: oauth },
      scopes: ["read:pets"],
      params: PetId,
      output: Pet,
      errors: [PetNotFound],
    },
    updatePetWithForm: {
      method: "POST",
      params: PetId,
      body: media.form(z.object({ name: z.string().optional(), status: Status.optional() })),
      output: Pet,
      errors: [PetNotFound],
    },
    deletePet: { params: PetId, headers: z.object({ api_key: z.string().optional() }) },
    uploadFile: {
      method: "POST",
      path: "/:petId/uploadImage",
      params: PetId,
      query: z.object({ additionalMetadata: z.string().optional() }),
      body: media.bytes(),
      output: Upload,
    },
    addPhotos: {
      path: "/:petId/photos",
      params: PetId,
      body: media.form(z.object({ photos: z.array(z.file()), note: z.string().optional() })),
      output: Upload,
    },
    getPhoto: {
      anonymous: true,
      path: "/:petId/photo",
      params: PetId,
      output: media.bytes(["image/png", "image/jpeg"]),
    },
    getPetPage: { anonymous: true, path: "/:petId/page", params: PetId, replies: { 302: {} } },
    archivePet: { method: "POST", path: "/:petId:archive", params: PetId },
  },
});

export const store = defineContract({
  prefix: "/store",
  anonymous: true,
  endpoints: {
    getInventory: {
      anonymous: false,
      security: { api_key: apiKey },
      path: "/inventory",
      output: z.record(z.string(), z.int()),
    },
    placeOrder: { method: "POST", path: "/order", body: Order, output: Order },
    getOrderById: { path: "/order/:orderId", params: OrderId, output: Order },
    deleteOrder: { path: "/order/:orderId", params: OrderId },
    getPriceList: { path: "/prices", output: media.text("text/csv") },
    getExport: { path: "/export", output: media.stream("application/x-ndjson") },
    getNews: {
      path: "/news",
      output: media.events({ added: Pet, closing: z.object({ at: z.date() }) }),
    },
    receivePayment: {
      method: "POST",
      path: "/payments",
      anonymous: false,
      security: { signature: { type: "apiKey", in: "header", name: "x-signature" } },
      body: media.json(OrderId, { raw: true }),
    },
  },
});

export const users = defineContract({
  prefix: "/user",
  anonymous: true,
  security: { session },
  endpoints: {
    createUser: { body: NewUser, output: User },
    createUsersWithList: { path: "/createWithList", body: z.array(NewUser), output: z.array(User) },
    loginUser: {
      method: "GET",
      path: "/login",
      query: Username.extend({ password: z.string() }),
      replies: {
        200: {
          body: z.string(),
          headers: z.object({ "X-Rate-Limit": z.int(), "X-Expires-After": z.date() }),
          cookies: { session: { maxAgeMs: 3_600_000 } },
        },
      },
      errors: [UnauthorizedError],
    },
    logoutUser: {
      method: "GET",
      path: "/logout",
      cookies: z.object({ session: z.string() }),
      replies: { 204: { cookies: { session: {} } } },
    },
    getUserByName: { params: Username, output: User },
    updateUser: { anonymous: false, params: Username, body: NewUser },
    deleteUser: { anonymous: false, params: Username },
  },
});

export const petstoreDocument = toOpenApi([pets, store, users], {
  info: { title: "Petstore", version: "1.0.0" },
  servers: [{ url: "https://pets.test" }],
  openApi: { externalDocs: { url: "https://pets.test/docs" } },
});
