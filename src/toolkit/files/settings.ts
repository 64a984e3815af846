import { z } from 'zod';
import { isKey } from './keys.ts';

const credential = z.string().regex(/^[!-~]+$/, 'Must be ASCII, without spaces');

function isBareUrl(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
}

/** Where `Files` keeps them: in the bucket if one is named, and otherwise in a folder. */
export const filesSettings = {
  filesFolder: z.string().min(1).optional(),
  s3Bucket: z
    .string()
    .regex(/^[a-z\d][\w.-]+[a-z\d]$/i, 'Must be the name of a bucket, such as shop-files')
    .optional(),
  s3Endpoint: z.string().refine(isBareUrl, 'Must be an http or https URL without credentials or a query').optional(),
  s3Region: z
    .string()
    .regex(/^[\w-]+$/, 'Must be a region such as eu-west-1')
    .default('us-east-1'),
  s3AccessKeyId: credential.optional(),
  s3SecretAccessKey: credential.optional(),
  s3PathStyle: z.boolean().optional(),
  s3Prefix: z
    .string()
    .transform((prefix) => prefix.replace(/\/$/, ''))
    .refine(isKey, 'Must be a path such as shops/main')
    .optional(),
  s3TimeoutMs: z.int().min(1).max(3_600_000).default(10_000),
};

export type FilesSettings = z.output<z.ZodObject<typeof filesSettings>>;

/** Half a bucket's settings would send files to a folder unnoticed, or fail at the first upload. */
export function checkFilesSettings(settings: FilesSettings, context: z.RefinementCtx): void {
  const { s3Bucket, s3Endpoint, s3AccessKeyId, s3SecretAccessKey } = settings;
  if (!(s3Bucket || s3Endpoint || s3AccessKeyId || s3SecretAccessKey)) return;
  for (const name of ['s3Bucket', 's3AccessKeyId', 's3SecretAccessKey'] as const) {
    if (!settings[name])
      context.addIssue({ code: 'custom', path: [name], message: 'Needed to keep files in a bucket' });
  }
}
