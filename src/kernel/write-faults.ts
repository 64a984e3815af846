import { Failure } from 'shelfline/contracts';

const noRoom: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
};

const faults: Readonly<Record<string, string>> = {
  ...noRoom,
  ENOENT: 'there is no such folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
};

export const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');

export const isOutOfRoom = (error: unknown): boolean => codeOf(error) in noRoom;

/** Why a file could not be written, in words that follow "Cannot write it:". Undefined for any other error. */
export function writeFaultOf(error: unknown): string | undefined {
  return error instanceof Failure && error.kind === 'storageFull' ? noRoom.ENOSPC : faults[codeOf(error)];
}
