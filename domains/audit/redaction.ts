import type { Changes } from 'shelfline/contracts';

const secretEnding =
  /(pass(word|wd|phrase)|secret|token|credential|authorization|cookie|(api|access|admin|private|secret|signing|encryption)key|keyhash)s?(hash|digest)?$/i;

/** Only the name's end counts, so that `passwordChangedAt` keeps its value. */
const looksSecret = (name: string) => secretEnding.test(name.replace(/[\W_]/g, ''));

const redacted = '[redacted]';

export const isRedacted = (value: unknown): boolean => JSON.stringify(value ?? null).includes(`"${redacted}"`);

/** That a secret was set, unset or switched on is no secret. */
const hidden = (value: unknown) =>
  value === null || value === undefined || typeof value === 'boolean' ? value : redacted;

function cleaned(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(cleaned);
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, looksSecret(name) ? hidden(inner) : cleaned(inner)]),
  );
}

/** A net under domains that publish a secret by mistake. A bare `key` counts only as a field: deeper, it names a pair. */
export function withoutSecrets(changes: Changes): Changes {
  return Object.fromEntries(
    Object.entries(changes).map(([field, { from = null, to = null }]) => {
      const treat = field === 'key' || looksSecret(field) ? hidden : cleaned;
      return [field, { from: treat(from), to: treat(to) }];
    }),
  );
}
