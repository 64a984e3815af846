import { expect, test } from 'vitest';
import { ByteCache } from '../../domains/media/pictures/byte-cache.ts';

test('a crawl leaves most of a full cache in place, and a popular file still gets in', () => {
  const cache = new ByteCache(320);
  const ask = (key) => cache.get(key) ?? (cache.admits(10) && cache.add(key, Buffer.alloc(10)));
  const keys = Array.from({ length: 100 }, (_, at) => `file-${at}`);
  const held = (among) => among.filter((key) => cache.get(key)).length;

  keys.forEach(ask);
  expect([held(keys), held(keys.slice(0, 32))]).toEqual([32, 30]);
  for (let turn = 0; turn < 40; turn++) ask('popular');
  expect(held(['popular'])).toBe(1);
  expect(new ByteCache(320).admits(11)).toBe(false);
});
