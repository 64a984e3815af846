import { createClient } from 'shelfline/client';
import { test as base } from 'shelfline/testing';

/** Clients of a server on a real socket. `sent` has the URL of each of their requests. */
export const test = base.extend({
  url: async ({ app }, use) => use(await app.listen()),
  sent: ({ url: _ }, use) => use([]),
  connect: ({ url, sent }, use) =>
    use((options = {}) =>
      createClient({
        url,
        fetch(to, init) {
          sent.push(new URL(to));
          return fetch(to, init);
        },
        ...options,
      }),
    ),
  staff: ({ app, connect }, use) => use(connect({ key: app.as('admin').key })),
  guest: ({ connect }, use) => use(connect()),
});

export const publish = (staff, name, fields = {}) => staff.products.create({ name, status: 'published', ...fields });
export const namesOf = (records) => records.map(({ name }) => name);

export const refusalOf = (call) =>
  call.then(
    () => Promise.reject(new Error('The call was not refused')),
    (error) => error,
  );
