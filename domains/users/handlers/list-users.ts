import { ListUsers, readUsers } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { toVisibleUser } from '../user.ts';

export const listUsers = handle(ListUsers, async (input, { users, actor, can, authorize }) => {
  const { email, role, deleted, sort } = input;
  const asksByHiddenField = email !== undefined || role || deleted || sort.some((key) => /^-?(email|role)$/.test(key));
  if (asksByHiddenField) authorize(readUsers);
  const { items, total } = await users.list(input);
  return { items: items.map((user) => toVisibleUser(user, actor, can(readUsers))), total };
});
