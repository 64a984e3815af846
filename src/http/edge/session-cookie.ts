import type { IncomingMessage } from 'node:http';

export const cookieName = 'shelfline_session';
const cookiePattern = new RegExp(`(?:^|;) *${cookieName}=([\\w-]+) *(?:;|$)`);

export function sessionCookie(token: string, seconds: number, origin: string): string {
  const secure = origin.startsWith('https:') ? '; Secure' : '';
  return `${cookieName}=${token}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax${secure}`;
}

/** The key or the session's token that a request came with. */
export function secretOf({ headers: { authorization, cookie } }: IncomingMessage): string | undefined {
  return authorization?.trim().split(' ').at(-1) ?? (cookie && cookiePattern.exec(cookie)?.[1]);
}
