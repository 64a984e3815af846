import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEnv } from 'node:util';
import type { Config } from './config.ts';

/** Adds the working directory's `.env` to the process's variables. Those already set win. */
export function loadEnvFile(): void {
  if (!existsSync('.env')) return;
  for (const [name, value] of Object.entries(parseEnv(readFileSync('.env', 'utf8').replace(/^\ufeff/, '')))) {
    process.env[name] ??= value;
  }
}

export async function loadConfigFile(): Promise<Config> {
  const file = ['ts', 'mts', 'js', 'mjs'].map((ending) => resolve(`shelfline.config.${ending}`)).find(existsSync);
  if (!file) return {};
  const { default: config } = await import(pathToFileURL(file).href).catch((cause: unknown) => {
    const isReadAsCommonJs = cause instanceof SyntaxError && /outside a module|token 'export'/.test(cause.message);
    if (!isReadAsCommonJs || !/\.[jt]s$/.test(file)) throw cause;
    const ending = `.m${file.slice(-2)}`;
    throw new Error(
      `Node reads ${file} as CommonJS. Rename it to end in ${ending}, or set "type": "module" in package.json.`,
      { cause },
    );
  });
  if (typeof config !== 'object' || !config)
    throw new Error(`${file} must have defineConfig({ … }) as its default export`);
  return config;
}
