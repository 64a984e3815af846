import { defineResource } from 'shelfline';
import {
  Create__One__,
  Delete__One__,
  Get__Many__ByIds,
  List__Many__,
  Restore__One__,
  Revise__Many__,
  __Shape__,
  Update__One__,
} from '../../contracts/__domain__.ts';

export const __one__Resource = defineResource({
  type: '__type__',
  shape: __Shape__,
  list: List__Many__,
  byIds: Get__Many__ByIds,
  create: Create__One__,
  update: Update__One__,
  revise: Revise__Many__,
  delete: Delete__One__,
  restore: Restore__One__,
});
