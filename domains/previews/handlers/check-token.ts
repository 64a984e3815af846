import { PreviewTokens } from 'shelfline/contracts';
import { contribute } from '../scope.ts';
import { verify } from '../token.ts';

export const checkToken = contribute(PreviewTokens, async ({ token }, { secret, now }) => {
  const key = await secret.find();
  const grant = key && verify(token, key);
  return grant && grant.expires > Date.parse(now()) ? { type: grant.type, id: grant.id } : null;
});
