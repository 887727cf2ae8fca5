import { err, ForbiddenError, ok, Option, Result, UnauthorizedError } from "@turnout/core";
import { implement } from "@turnout/endpoints/server";
import { ArticleNotFound, conduit, NameTaken } from "./contract.js";

interface Account {
  id: number;
  username: string;
  email: string;
  password: string;
  token: string;
  bio: string;
  image: null;
  follows: Set<Account>;
}

interface Post {
  slug: string;
  title: string;
  description: string;
  body: string;
  tagList: string[];
  author: Account;
  fans: Set<Account>;
  comments: { id: number; body: string; author: Account }[];
}

const stamps = { createdAt: new Date(0), updatedAt: new Date(0) };

// These leave in the password and the token, which the output schemas must take out.
const profileOf = (account: Account, reader?: Account) => ({
  ...account,
  following: reader?.follows.has(account) ?? false,
});
const signed = <Work extends { author: Account }>(work: Work, reader?: Account) => ({
  ...work,
  ...stamps,
  author: profileOf(work.author, reader),
});
const articleOf = (post: Post, reader?: Account) => ({
  ...signed(post, reader),
  favorited: reader !== undefined && post.fans.has(reader),
  favoritesCount: post.fans.size,
});
const pageOf = (posts: Post[], page: { limit: number; offset: number }, reader?: Account) => ({
  articles: posts
    .slice(page.offset, page.offset + page.limit)
    .map((post) => articleOf(post, reader)),
  articlesCount: posts.length,
});

export function conduitRoutes() {
  const accounts: Account[] = [];
  const posts = new Map<string, Post>();
  const named = (name: string) =>
    Option.fromNullable(accounts.find(({ username }) => username === name));
  const known = (fits: (account: Account) => boolean) =>
    Result.fromNullable(accounts.find(fits), () => new UnauthorizedError());
  const postAt = ({ slug }: { slug: string }) =>
    Result.fromNullable(posts.get(slug), () => new ArticleNotFound({ slug }));

  return implement(conduit, {
    authenticate: (_request, credentials) => known(({ token }) => token === credentials?.value),
    handlers: {
      login: ({ body: { user } }) =>
        known(({ email, password }) => email === user.email && password === user.password).map(
          (found) => ({ user: found }),
        ),
      createUser: ({ body }) => {
        if (named(body.user.username).some) return err(new NameTaken());
        const token = `of-${body.user.username}`;
        const user = {
          ...body.user,
          id: accounts.length,
          token,
          bio: "",
          image: null,
          follows: new Set<Account>(),
        };
        accounts.push(user);
        return ok({ user });
      },
      getCurrentUser: ({ caller }) => ok({ user: caller }),
      updateCurrentUser: ({ caller, body }) => ok({ user: Object.assign(caller, body.user) }),
      getProfile: ({ params, caller }) =>
        ok(named(params.username).map((found) => ({ profile: profileOf(found, caller) }))),
      followUser: ({ params, caller }) =>
        ok(
          named(params.username).map(
            (found) => (caller.follows.add(found), { profile: profileOf(found, caller) }),
          ),
        ),
      unfollowUser: ({ params, caller }) =>
        ok(
          named(params.username).map(
            (found) => (caller.follows.delete(found), { profile: profileOf(found, caller) }),
          ),
        ),
      getFeed: ({ query, caller }) =>
        ok(
          pageOf(
            [...posts.values()].filter(({ author }) => caller.follows.has(author)),
            query,
            caller,
          ),
        ),
      listArticles: ({ query, caller }) => {
        const fits = ({ tagList, author }: Post) =>
          (!query.tag || tagList.includes(query.tag)) &&
          (!query.author || author.username === query.author);
        return ok(pageOf([...posts.values()].filter(fits), query, caller));
      },
      createArticle: ({ body: { article }, caller }) => {
        const slug = article.title.toLowerCase();
        const post = { ...article, slug, author: caller, fans: new Set<Account>(), comments: [] };
        posts.set(slug, post);
        return ok({ article: articleOf(post, caller) });
      },
      getArticle: ({ params, caller }) =>
        postAt(params).map((post) => ({ article: articleOf(post, caller) })),
      updateArticle: ({ params, body, caller }) =>
        postAt(params).andThen((post) =>
          post.author === caller
            ? ok({ article: articleOf(Object.assign(post, body.article), caller) })
            : err(new ForbiddenError()),
        ),
      deleteArticle: ({ params }) => postAt(params).map(({ slug }) => void posts.delete(slug)),
      listComments: ({ params, caller }) =>
        postAt(params).map(({ comments }) => ({
          comments: comments.map((each) => signed(each, caller)),
        })),
      addComment: ({ params, body, caller }) =>
        postAt(params).map(({ comments }) => {
          const comment = { ...body.comment, id: comments.length, author: caller };
          comments.push(comment);
          return { comment: signed(comment, caller) };
        }),
      deleteComment: ({ params }) =>
        postAt(params).map(({ comments }) => void comments.splice(params.id, 1)),
      favoriteArticle: ({ params, caller }) =>
        postAt(params).map((post) => (post.fans.add(caller), { article: articleOf(post, caller) })),
      unfavoriteArticle: ({ params, caller }) =>
        postAt(params).map(
          (post) => (post.fans.delete(caller), { article: articleOf(post, caller) }),
        ),
      listTags: () => ok({ tags: [...posts.values()].flatMap(({ tagList }) => tagList) }),
    },
  });
}
