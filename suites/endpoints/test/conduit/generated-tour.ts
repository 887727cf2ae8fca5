import createClient from "openapi-fetch";
import { expect } from "vitest";

/** Calls every operation by the document alone. `paths` is generated when this file is compiled. */
export async function generatedTour(baseUrl: string, fetch: typeof globalThis.fetch) {
  const stranger = createClient<paths>({ baseUrl, fetch });
  const user = { username: "ada", email: "ada@conduit.test", password: "secret" };
  await stranger.POST("/api/users", { body: { user } });
  const taken = await stranger.POST("/api/users", { body: { user } });
  expect(taken.error?.errors.body).toEqual(["username has already been taken"]);
  const invalid = await stranger.POST("/api/users/login", {
    body: { user: { ...user, email: "" } },
  });
  expect(invalid.error?.errors.body).toEqual(["#/user/email Invalid email address"]);
  expect((await stranger.GET("/api/user")).response.headers.get("www-authenticate")).toBe("Token");

  const { data } = await stranger.POST("/api/users/login", { body: { user } });
  const headers = { authorization: `Token ${data?.user.token}` };
  const { GET, POST, PUT, DELETE } = createClient<paths>({ baseUrl, fetch, headers });
  await PUT("/api/user", { body: { user: { bio: "Counts" } } });
  expect((await GET("/api/user")).data?.user.bio).toBe("Counts");

  const who = { params: { path: { username: "ada" } } };
  const params = { path: { slug: "notes" } };
  await POST("/api/profiles/{username}/follow", who);
  expect((await GET("/api/profiles/{username}", who)).data?.profile.following).toBe(true);
  await POST("/api/articles", {
    body: { article: { title: "Notes", description: "", body: "G", tagList: ["maths"] } },
  });
  expect(
    (await GET("/api/articles/feed", { params: { query: { limit: 1 } } })).data?.articlesCount,
  ).toBe(1);
  await DELETE("/api/profiles/{username}/follow", who);
  await POST("/api/articles/{slug}/favorite", { params });
  expect((await GET("/api/articles")).data?.articles[0]?.favorited).toBe(true);
  await DELETE("/api/articles/{slug}/favorite", { params });
  await PUT("/api/articles/{slug}", { params, body: { article: { body: "H" } } });
  expect((await stranger.GET("/api/articles/{slug}", { params })).data?.article.body).toBe("H");

  await POST("/api/articles/{slug}/comments", { params, body: { comment: { body: "Good" } } });
  expect((await GET("/api/articles/{slug}/comments", { params })).data?.comments).toHaveLength(1);
  await DELETE("/api/articles/{slug}/comments/{id}", {
    params: { path: { slug: "notes", id: 0 } },
  });
  expect((await GET("/api/tags")).data?.tags).toEqual(["maths"]);
  await DELETE("/api/articles/{slug}", { params });
  expect((await GET("/api/articles/{slug}", { params })).error).toEqual({
    errors: { body: ["No article notes"] },
  });
}
