import { defineError, ForbiddenError, UnauthorizedError } from "@turnout/core";
import { defineContract, defineErrorBody } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { z } from "zod";

const about = { username: z.string(), bio: z.string(), image: z.string().nullable() };
const stamps = { createdAt: z.date(), updatedAt: z.date() };
const User = z.object({ ...about, email: z.string(), token: z.string() }).meta({ id: "User" });
const Profile = z.object({ ...about, following: z.boolean() }).meta({ id: "Profile" });
const Draft = z.object({
  title: z.string().min(1),
  description: z.string(),
  body: z.string(),
  tagList: z.array(z.string()),
});
const Article = Draft.extend({
  ...stamps,
  slug: z.string(),
  favorited: z.boolean(),
  favoritesCount: z.int(),
  author: Profile,
}).meta({ id: "Article" });
const Comment = z.object({ ...stamps, id: z.int(), body: z.string(), author: Profile });

const Login = z.object({ email: z.email(), password: z.string() });
const Page = z.object({ limit: z.int().min(1).default(20), offset: z.int().min(0).default(0) });
const Slug = z.object({ slug: z.string() });
const Username = z.object({ username: z.string() });

const user = z.object({ user: User });
const profile = { params: Username, output: z.object({ profile: Profile }) };
const articles = z.object({
  articles: z.array(Article.omit({ body: true })),
  articlesCount: z.int(),
});

export class ArticleNotFound extends defineError("Article.NotFound", {
  kind: "not-found",
  schema: Slug,
  message: ({ slug }) => `No article ${slug}`,
}) {}

export class NameTaken extends defineError("User.NameTaken", {
  kind: "conflict",
  message: "username has already been taken",
}) {}

export const errorBody = defineErrorBody({
  schema: z.object({ errors: z.object({ body: z.array(z.string()) }) }),
  write: ({ errors, detail, title }) => ({
    errors: {
      body: errors?.map((issue) => `${issue.pointer} ${issue.detail}`) ?? [detail ?? title],
    },
  }),
});

const ofArticle = { params: Slug, errors: [ArticleNotFound] } as const;
const article = { ...ofArticle, output: z.object({ article: Article }) } as const;

export const conduit = defineContract({
  prefix: "/api",
  security: { type: "http", scheme: "Token" },
  errorBody,
  endpoints: {
    login: {
      method: "POST",
      path: "/users/login",
      anonymous: true,
      body: z.object({ user: Login }),
      output: user,
      errors: [UnauthorizedError],
    },
    createUser: {
      path: "/users",
      anonymous: true,
      body: z.object({ user: Login.extend(Username.shape) }),
      output: user,
      errors: [NameTaken],
    },
    getCurrentUser: { path: "/user", output: user },
    updateCurrentUser: {
      path: "/user",
      body: z.object({ user: z.object({ bio: z.string() }) }),
      output: user,
    },
    getProfile: { path: "/profiles/:username", anonymous: "optional", ...profile },
    followUser: { method: "POST", path: "/profiles/:username/follow", ...profile },
    unfollowUser: { method: "DELETE", path: "/profiles/:username/follow", ...profile },
    getFeed: { path: "/articles/feed", query: Page, output: articles },
    listArticles: {
      path: "/articles",
      anonymous: "optional",
      query: Page.extend({ tag: z.string().optional(), author: z.string().optional() }),
      output: articles,
    },
    createArticle: {
      path: "/articles",
      body: z.object({ article: Draft }),
      output: article.output,
    },
    getArticle: { path: "/articles/:slug", anonymous: "optional", ...article },
    updateArticle: {
      path: "/articles/:slug",
      ...article,
      body: z.object({ article: Draft.partial() }),
      errors: [ArticleNotFound, ForbiddenError],
    },
    deleteArticle: { path: "/articles/:slug", ...ofArticle },
    listComments: {
      path: "/articles/:slug/comments",
      anonymous: "optional",
      ...ofArticle,
      output: z.object({ comments: z.array(Comment) }),
    },
    addComment: {
      path: "/articles/:slug/comments",
      ...ofArticle,
      body: z.object({ comment: Comment.pick({ body: true }) }),
      output: z.object({ comment: Comment }),
    },
    deleteComment: {
      path: "/articles/:slug/comments/:id",
      ...ofArticle,
      params: Slug.extend({ id: z.int() }),
    },
    favoriteArticle: { method: "POST", path: "/articles/:slug/favorite", ...article },
    unfavoriteArticle: { method: "DELETE", path: "/articles/:slug/favorite", ...article },
    listTags: { path: "/tags", anonymous: true, output: z.object({ tags: z.array(z.string()) }) },
  },
});

export const conduitDocument = toOpenApi(conduit, {
  info: { title: "Conduit", version: "1.0.0" },
  servers: [{ url: "https://conduit.test" }],
});
