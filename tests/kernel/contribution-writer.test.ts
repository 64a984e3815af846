import { defineDomain, defineScope } from 'shelfline';
import { anyone, command, extensionPoint, query, z } from 'shelfline/contracts';
import { createTestApp } from 'shelfline/testing';
import { expect, onTestFinished, test } from 'vitest';

const message = { permission: anyone, input: z.strictObject({}), output: z.string() };
const Chores = extensionPoint('chores.offered', { input: z.object({}), output: z.custom() });
const [Run, Peek, Sweep] = [
  command('chores.run', message),
  query('chores.peek', message),
  command('chores.sweep', message),
];

test("a contribution's writer works in the asker's command, and nowhere else", async () => {
  const { scope, handle, contribute } = defineScope({ name: 'chores' });
  const runFirst = async (_input, { gather }) => (await gather(Chores, {}))[0]();
  const chores = defineDomain({
    ...scope,
    handlers: [handle(Run, runFirst), handle(Peek, runFirst), handle(Sweep, () => 'swept')],
    contributions: [contribute(Chores, (_input, _context, writer) => () => writer().command(Sweep, {}))],
  });
  const app = await createTestApp({ domains: [chores] });
  onTestFinished(() => app.close());

  expect(await app.command(Run, {})).toBe('swept');
  await expect(app.query(Peek, {})).rejects.toThrow('chores can write for chores.offered only inside a command');
});
