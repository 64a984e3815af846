import { createHmac, timingSafeEqual } from 'node:crypto';

interface Grant {
  readonly type: string;
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly expires: number;
}

export function sign({ type, id, expires }: Grant, secret: string): string {
  const claim = `${type}.${id}.${expires.toString(36)}`;
  return `${claim}.${createHmac('sha256', secret).update(claim).digest('base64url')}`;
}

/** What a token grants, if it is exactly what this secret would have signed. */
export function verify(token: string, secret: string): Grant | undefined {
  const [type = '', id = '', expires = ''] = token.split('.');
  const grant = { type, id, expires: Number.parseInt(expires, 36) };
  const given = Buffer.from(token);
  const expected = Buffer.from(sign(grant, secret));
  return given.length === expected.length && timingSafeEqual(given, expected) ? grant : undefined;
}
