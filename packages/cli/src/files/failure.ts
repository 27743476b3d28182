import { TshegError } from '@tsheg/core';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  Z_BUF_ERROR: 'the gzip data is cut short',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

/** Puts an error of the file system or of zlib into words that name the file. */
export function fileFailure(error: unknown, action: 'read' | 'write', file: string): TshegError {
  if (error instanceof TshegError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new TshegError('input', `Cannot ${action} it: ${CAUSES[code] ?? message}.`, { file });
}
