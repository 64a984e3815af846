import { resolveConfig } from '../../src/app/config.ts';
import { openFiles } from '../../src/toolkit/files/open.ts';

export const configOf = (given) => resolveConfig(given, [], {});
export const filesOf = (given) => openFiles(configOf(given));
export const putText = (files, key, text = key) => files.put(key, Buffer.from(text), 'text/plain');
export const keysOf = async (files, prefix = '') =>
  (await Array.fromAsync(files.list(prefix), ({ key }) => key)).sort();
