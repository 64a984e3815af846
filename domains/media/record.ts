import { fold } from 'shelfline';
import type { Changes, Media, RecordChange } from 'shelfline/contracts';
import type { MediaRow } from './entities.ts';
import type { Settings } from './settings.ts';
import { cropsAt, pictureAt } from './urls.ts';

export const searchKeyOf = ({ fileName, alt }: Pick<MediaRow, 'fileName' | 'alt'>): string =>
  fold(`${fileName} ${alt ?? ''}`);

export function toMedia(row: MediaRow, settings: Settings): Media {
  const { deletedAt: _deletedAt, searchKey: _searchKey, ...fields } = row;
  return { ...fields, ...pictureAt(row, '', settings), crops: cropsAt(row, '', settings) };
}

export function changeOf({ id, fileName }: MediaRow, changes: Changes): RecordChange {
  return { id, type: 'media', label: fileName, changes };
}
