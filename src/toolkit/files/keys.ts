const keyPattern = /^[\w-][\w.-]{0,199}(\/[\w-][\w.-]{0,199})*$/;

/** A key means the same in a folder and in a bucket, and cannot lead out of either. */
export const isKey = (key: string): boolean => key.length <= 512 && keyPattern.test(key);

export function checkedKey(key: string): string {
  if (!isKey(key)) throw new Error(`${JSON.stringify(key)} is not a file key`);
  return key;
}

/** A prefix is the start of a key: it may be empty, and may end with a slash or within a name. */
export function checkedPrefix(prefix: string): string {
  if (!isKey(prefix) && !isKey(`${prefix}x`)) throw new Error(`${JSON.stringify(prefix)} starts no file key`);
  return prefix;
}
