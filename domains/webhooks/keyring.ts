import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import type { Settings } from './settings.ts';

const prefix = 'aes256gcm:';
const nonceBytes = 12;
const tagBytes = 16;

export const cannotDecrypt =
  'The signing secret cannot be decrypted. Set SHELFLINE_WEBHOOKS_ENCRYPTION_KEY to the key that encrypted it, or rotate the secret.';

const derive = (key: string) => Buffer.from(hkdfSync('sha256', key, '', 'shelfline:webhook-secrets', 32));

function decryptWith(key: Buffer, stored: string): string | undefined {
  const bytes = Buffer.from(stored.slice(prefix.length), 'base64');
  try {
    const cipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, nonceBytes), { authTagLength: tagBytes });
    cipher.setAuthTag(bytes.subarray(-tagBytes));
    return Buffer.concat([cipher.update(bytes.subarray(nonceBytes, -tagBytes)), cipher.final()]).toString();
  } catch {
    return undefined;
  }
}

/** Converts signing secrets to and from their stored form, which is plain text when no key is set. */
export class Keyring {
  readonly #key: Buffer | undefined;
  readonly #all: readonly Buffer[];

  constructor({ encryptionKey, formerEncryptionKeys }: Settings) {
    this.#key = encryptionKey ? derive(encryptionKey) : undefined;
    this.#all = [...(this.#key ? [this.#key] : []), ...formerEncryptionKeys.map(derive)];
  }

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  encrypt(secret: string): string {
    if (!this.#key) return secret;
    const nonce = randomBytes(nonceBytes);
    const cipher = createCipheriv('aes-256-gcm', this.#key, nonce);
    return (
      prefix + Buffer.concat([nonce, cipher.update(secret), cipher.final(), cipher.getAuthTag()]).toString('base64')
    );
  }

  /** Undefined if none of the keys fits. */
  decrypt(stored: string): string | undefined {
    return stored.startsWith(prefix) ? this.#all.map((key) => decryptWith(key, stored)).find(Boolean) : stored;
  }

  /** The stored form under the current key. One that has it already, or cannot be decrypted, stays as it is. */
  reencrypt(stored: string): string {
    const secret = this.decrypt(stored);
    return !secret || (this.#key && decryptWith(this.#key, stored)) ? stored : this.encrypt(secret);
  }
}
