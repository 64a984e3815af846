import { screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ChangesTable } from '../../../src/admin/views/changes-table.tsx';
import { HistoryEntries } from '../../../src/admin/views/history.tsx';
import { show } from './harness.tsx';

test.each([
  [
    [
      { name: 'Size', values: ['S', 'M', 'L'] },
      { name: 'Colour', values: ['Black'] },
    ],
    'Size: S, M, L; Colour: Black',
  ],
  [{ giftWrap: true, note: null }, 'Gift wrap: Yes'],
])('a change to %j reads %s', (to, words) => {
  show(<ChangesTable entry={{ attributes: { changes: { thing: { from: null, to } } } }} />);
  expect(screen.getAllByRole('cell').map(({ textContent }) => textContent)).toEqual(['—', words]);
});

test('the history shows an entry that is written after it was first read', async () => {
  const attributes = { action: 'updated', actor: { name: 'Editor' }, createdAt: '2030-01-01T00:00:00Z', changes: {} };
  const replies = [[]];
  vi.stubGlobal('fetch', async () => Response.json({ data: replies.shift() ?? [{ id: '1', attributes }] }));
  onTestFinished(() => vi.unstubAllGlobals());
  show(<HistoryEntries log={{ path: '/changes', views: { history: { filter: 'record' } } }} id="a" />);
  expect(await screen.findByText('Changed')).toBeTruthy();
});
