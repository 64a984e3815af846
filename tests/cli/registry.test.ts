import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository, shelfline } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

test('routes prints the real route table, without opening a store', async () => {
  const cwd = scratchFolder();

  const routes = JSON.parse((await shelfline(['routes', '--json'], { cwd })).stdout);
  const withoutBlog = (await shelfline(['routes'], { cwd, env: { SHELFLINE_DISABLE: 'blog' } })).stdout;

  expect(routes).toContainEqual({
    method: 'GET',
    path: '/api/v1/posts',
    name: 'api:v1:posts:index',
    domain: 'blog',
    permission: 'anyone',
  });
  expect(withoutBlog).toMatch(
    /^PATCH +\/api\/v1\/products\/:id\/status +api:v1:products:status +products +products.update$/m,
  );
  expect(withoutBlog).not.toContain('posts');
  expect(readdirSync(cwd)).toEqual([]);
});

test('domains prints what each handles, uses, publishes and subscribes to', async () => {
  const domains = JSON.parse((await shelfline(['domains', '--json'], { cwd: scratchFolder() })).stdout);
  const named = Object.fromEntries(domains.map((domain) => [domain.name, domain]));

  expect(named.products.handles).toContain('products.getByIds');
  expect(named.products.uses).toContain('categories.getBySlug');
  expect(named.products.publishes).toContain('products.statusChanged');
  expect(named.products.attaches).toEqual(['categories.productsCount', 'categories.products']);
  expect(named.reminders.subscribes).toContain('products.updated');
});

test('a domain that waits for its settings is shown, and marked as off', async () => {
  const outlineIn = async (env) =>
    JSON.parse((await shelfline(['domains', '--json'], { cwd: scratchFolder(), env })).stdout).find(
      ({ name }) => name === 'translations',
    );
  const running = await outlineIn({ SHELFLINE_LOCALES: 'en,de' });

  expect(running.attaches).toContain('posts.translations');
  expect(running.off).toBeUndefined();
  expect(await outlineIn({})).toEqual({ ...running, off: true });
});

test('the diagram in the manual agrees with the generated one', async () => {
  const { stdout } = await shelfline(['domains', '--mermaid'], { cwd: scratchFolder() });
  const [, documented] = /```mermaid\n(.*?)```/s.exec(readFileSync(join(repository, 'docs/architecture.md'), 'utf8'));

  // A domain that the manual does not show, such as one just generated, is left out of the comparison.
  const shown = (line) => documented.includes(`${/\w+/.exec(line)?.[0]}[`);
  expect(documented.split('\n').filter(shown)).toEqual(stdout.split('\n').filter(shown));
  expect(documented).toContain('products -- uses --> categories');
});
