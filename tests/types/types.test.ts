import { expect, test } from 'vitest';
import { launch, repository } from '../support/processes.ts';

test('a wrong input, a wrong result and an undeclared message do not compile', async () => {
  const compiler = launch(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tests/types'], {
    cwd: repository,
  });

  expect(await compiler.ended).toMatchObject({ status: 0, stdout: '' });
});

test('the error for an undeclared message is short, and says what to do', async () => {
  const args = ['node_modules/typescript/bin/tsc', '-p', 'tests/types/undeclared'];
  const errors = (await launch(process.execPath, args, { cwd: repository }).ended).stdout.trim().split('\n');

  expect(errors).toEqual([
    expect.stringContaining('Add products.getBySlug to uses in defineScope'),
    expect.stringContaining('Add products.create to uses in defineScope'),
  ]);
  for (const error of errors) expect(error.length).toBeLessThan(400);
});
