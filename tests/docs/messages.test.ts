import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findDomains } from '../../src/app/discovery.ts';
import { launch, repository } from '../support/processes.ts';

test('the reference of messages is what the contracts give', async () => {
  const args = ['scripts/message-reference.ts', '--check'];
  const { status, stderr } = await launch(process.execPath, args, { cwd: repository }).ended;

  expect(status, stderr).toBe(0);
});

test('it has every message that a domain handles, and events', async () => {
  const page = readFileSync(join(repository, 'docs/messages.md'), 'utf8');
  const names = (await findDomains()).flatMap(({ handlers = [] }) => handlers.map(({ message }) => message.name));

  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  expect(page).toContain('`CategoryCreated` `categories.created`');
});
