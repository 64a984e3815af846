import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ToolDialog } from '../../../src/admin/lists/tool-dialog.tsx';
import { fieldOf, show } from '../fields/harness.tsx';
import { answerWith, refusalAt } from './server.ts';

// jsdom has no layout, and so no scrolling.
Element.prototype.scrollIntoView = () => {};

const named = (name, widget, more = {}) => fieldOf(widget, { name, label: name, ...more });
const tool = {
  path: '/purges',
  label: 'Purge',
  fields: [named('age/days', 'number'), named('note', 'string')],
  previewFlag: 'dryRun',
  parameters: ['dryRun'],
  results: [named('purged', 'number'), named('samples', 'table', { columns: [named('sku', 'string')] })],
};
const report = (purged) => [200, { meta: { purged, samples: [{ sku: 'MUG' }] } }];
const button = (name) => screen.findByRole('button', { name });

test('only what was previewed can be applied', async () => {
  const sent = answerWith(refusalAt('age/days', 'Too few'), report(12), report(5), report(4));
  const { user } = show(<ToolDialog tool={tool} onClose={() => {}} />);
  await user.type(screen.getByLabelText('age/days'), '1');
  await user.click(await button('Preview'));
  await screen.findByText('Too few');
  await user.type(screen.getByLabelText('age/days'), '0');
  await user.click(await button('Preview'));
  await button('Apply');
  expect(screen.getByRole('definition').textContent).toBe('12');
  expect(screen.getByRole('cell').textContent).toBe('MUG');

  await user.type(screen.getByLabelText('age/days'), '0');
  expect(screen.queryByRole('cell')).toBeNull();
  await user.click(await button('Preview'));
  await user.click(await button('Apply'));
  await button('Close');
  expect(screen.getByRole('definition').textContent).toBe('4');
  expect(sent.map(({ path }) => path.split('=')[1])).toEqual(['true', 'true', 'true', 'false']);
  expect(sent[3].body.data.attributes).toEqual({ age: { days: 100 } });
});

test('a tool without a preview is applied at once, and a repeat after a failure has the same key', async () => {
  const sent = answerWith([502, {}], report(1));
  const { user } = show(<ToolDialog tool={{ ...tool, previewFlag: undefined }} onClose={() => {}} />);
  await user.click(await button('Apply'));
  await user.click(await button('Apply'));
  await button('Close');
  const [first, second] = sent.map(({ headers }) => headers['idempotency-key']);
  expect(first).toMatch(/\d/);
  expect(second).toBe(first);
});
