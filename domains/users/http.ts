import { defineResource, defineRoute } from 'shelfline';
import {
  ApiKey,
  CreateApiKey,
  CreateUser,
  DeleteUser,
  GetApiKeysByIds,
  GetCurrentUser,
  GetUsersByIds,
  ListApiKeys,
  ListUsers,
  RestoreUser,
  RevokeApiKey,
  SignIn,
  SignOut,
  UpdateApiKey,
  UpdateUser,
  VisibleUser,
} from 'shelfline/contracts';
import { z } from 'zod';

export const resources = [
  defineResource<VisibleUser>({
    type: 'users',
    shape: VisibleUser,
    list: ListUsers,
    byIds: GetUsersByIds,
    create: CreateUser,
    update: UpdateUser,
    delete: DeleteUser,
    restore: RestoreUser,
  }),
  defineResource<ApiKey>({
    type: 'apiKeys',
    shape: ApiKey,
    list: ListApiKeys,
    byIds: GetApiKeysByIds,
    create: CreateApiKey,
    update: UpdateApiKey,
    delete: RevokeApiKey,
  }),
];

const Members = z.looseObject({});
/** The attributes of a JSON:API document, or the members of plain JSON. */
const SignInBody = z
  .union([z.object({ data: z.object({ attributes: Members }) }).transform(({ data }) => data.attributes), Members])
  .catch({});

export const routes = [
  defineRoute({
    name: 'session:create',
    method: 'POST',
    path: '/session',
    message: SignIn,
    doc: {
      summary: 'Sign in, and get a session cookie',
      status: 200,
      type: 'users',
      attributes: ['email', 'password'],
    },
    sameOriginOnly: true,
    input({ body, address }) {
      const { email, password } = SignInBody.parse(body);
      return { email, password, address };
    },
    reply: async ({ user, token, expiresInSeconds }, { render, sessionCookie }) => ({
      ...(await render('users', user)),
      headers: { 'cache-control': 'no-store', 'set-cookie': sessionCookie(token, expiresInSeconds) },
    }),
  }),
  defineRoute({
    name: 'session:show',
    method: 'GET',
    path: '/session',
    message: GetCurrentUser,
    doc: { summary: 'Show the signed-in user', status: 200, type: 'users' },
    reply: (user, { render }) => render('users', user),
  }),
  defineRoute({
    name: 'session:delete',
    method: 'DELETE',
    path: '/session',
    message: SignOut,
    doc: { summary: 'Sign out', status: 204 },
    sameOriginOnly: true,
    reply: (_nothing, { sessionCookie }) => ({ status: 204, headers: { 'set-cookie': sessionCookie('', 0) } }),
  }),
];
