import { touch } from 'shelfline';
import { __One__Updated, Revise__Many__ } from '../../../contracts/__domain__.ts';
import { changeOf } from '../__file__.ts';
import { handle } from '../scope.ts';

export const revise__Many__ = handle(Revise__Many__, async ({ changes }, { __locals__, publish, now }) => {
  for (const [id, changed] of Object.entries(changes)) {
    const __local__ = await __locals__.get(id);
    touch(__local__, now());
    publish(__One__Updated, changeOf(__local__, changed));
  }
});
