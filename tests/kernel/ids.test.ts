import { expect, test } from 'vitest';
import { z } from 'zod';
import { newId, reserveIds } from '../../src/kernel/ids.ts';

test('ids are version 7 UUIDs that only grow, however fast they are made', () => {
  const ids = Array.from({ length: 20_000 }, newId);

  expect(ids.filter((id, index) => !z.uuidv7().safeParse(id).success || id <= (ids[index - 1] ?? ''))).toEqual([]);
});

test('reserved ids sort where they were reserved, whenever they are made', () => {
  const [before, reserved, after] = [newId(), reserveIds(), newId()];
  const ids = [before, ...Array.from({ length: 20_000 }, reserved), after];

  expect(ids.filter((id, index) => !z.uuidv7().safeParse(id).success || id <= (ids[index - 1] ?? ''))).toEqual([]);
});
