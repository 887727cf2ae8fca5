import { ForbiddenError, UnauthorizedError } from "@turnout/core";
import { createContractClient } from "@turnout/endpoints";
import { createClient } from "@turnout/http";
import { expect } from "vitest";
import { ArticleNotFound, conduit, NameTaken } from "./contract.js";

/** Calls every operation through the contract's own client. */
export async function typedTour(baseUrl: string, fetch: typeof globalThis.fetch) {
  const stranger = createContractClient(conduit, createClient({ baseUrl, fetch }));
  const account = (username: string) => ({
    username,
    email: `${username}@conduit.test`,
    password: "secret",
  });
  const withToken = (token: string) =>
    createContractClient(
      conduit,
      createClient({ baseUrl, fetch, headers: { authorization: `Token ${token}` } }),
    );
  const join = (name: string) => stranger.createUser({ body: { user: account(name) } });
  const ada = withToken((await join("ada").unwrap()).user.token);
  const bob = withToken((await join("bob").unwrap()).user.token);

  expect(await join("ada").unwrapErr()).toBeInstanceOf(NameTaken);
  expect(await stranger.login({ body: { user: account("eve") } }).unwrapErr()).toBeInstanceOf(
    UnauthorizedError,
  );
  expect((await stranger.login({ body: { user: account("ada") } }).unwrap()).user.token).toBe(
    "of-ada",
  );
  await ada.updateCurrentUser({ body: { user: { bio: "Counts" } } }).unwrap();
  expect((await ada.getCurrentUser().unwrap()).user).not.toHaveProperty("password");

  const who = { params: { username: "ada" } };
  const profile = { username: "ada", bio: "Counts", image: null };
  await bob.followUser(who).unwrap();
  expect(await bob.getProfile(who).unwrap()).toEqual({ profile: { ...profile, following: true } });
  expect(await stranger.getProfile(who).unwrap()).toEqual({
    profile: { ...profile, following: false },
  });
  expect((await withToken("forged").getProfile(who).unwrapErr()).data).toMatchObject({
    status: 401,
  });

  const params = { slug: "notes" };
  const article = { title: "Notes", description: "", body: "G", tagList: ["maths"] };
  await ada.createArticle({ body: { article } }).unwrap();
  expect((await bob.getFeed().unwrap()).articlesCount).toBe(1);
  await bob.unfollowUser(who).unwrap();
  await bob.favoriteArticle({ params }).unwrap();
  expect((await bob.listArticles({ query: { tag: "maths" } }).unwrap()).articles).toMatchObject([
    { favorited: true },
  ]);
  expect((await stranger.getArticle({ params }).unwrap()).article).toMatchObject({
    favorited: false,
    favoritesCount: 1,
  });
  await bob.unfavoriteArticle({ params }).unwrap();
  const edit = { params, body: { article: { body: "H" } } };
  expect(await bob.updateArticle(edit).unwrapErr()).toBeInstanceOf(ForbiddenError);
  expect((await ada.updateArticle(edit).unwrap()).article.body).toBe("H");

  const { comment } = await bob
    .addComment({ params, body: { comment: { body: "Good" } } })
    .unwrap();
  expect(await stranger.listComments({ params }).unwrap()).toEqual({ comments: [comment] });
  await bob.deleteComment({ params: { ...params, id: comment.id } }).unwrap();
  expect(await stranger.listTags().unwrap()).toEqual({ tags: ["maths"] });
  await ada.deleteArticle({ params }).unwrap();
  const gone = await ada.getArticle({ params }).unwrapErr();
  expect(gone instanceof ArticleNotFound && gone.data.slug).toBe("notes");
}
