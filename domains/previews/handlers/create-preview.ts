import { CreatePreview, invalid } from 'shelfline/contracts';
import { locate } from '../record.ts';
import { handle } from '../scope.ts';
import { sign } from '../token.ts';

export const createPreview = handle(CreatePreview, async ({ recordType, recordId, expiresIn }, context) => {
  const { records, secret, now } = context;
  const page = await locate(recordType, recordId, context);
  if (!(await records.isPublic(recordType, recordId, { preview: true })))
    throw invalid('A preview link cannot open this record', 'recordType');

  const expires = Date.parse(now()) + expiresIn * 1000;
  const token = sign({ type: recordType, id: recordId, expires }, (await secret.find()) ?? (await secret.create()));
  const url = page === null ? undefined : new URL(page);
  url?.searchParams.set('preview', token);
  return { recordType, recordId, token, expiresAt: new Date(expires).toISOString(), storefrontUrl: url?.href ?? null };
});
