import { ClustercertError } from '@clustercert/core';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied. Check who may use it',
  EPERM: 'permission is denied. Check who may use it, and close any program that has it open',
  EBUSY: 'another program has it open. Close it there',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'part of the path is not a folder. Check the path',
  ENOSPC: 'the disk is full. Free some space',
  EROFS: 'the disk is read-only. Choose another place',
  ELOOP: 'its links go round in a loop. Check the path',
};

/** An error of the file system in plain words. Any other error comes back as it is. */
export function accessError(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { code, syscall } = Object(error) as NodeJS.ErrnoException;
  if (code === undefined || (syscall === undefined && !(code in REASONS))) return error;
  const absent = `${verb === 'read' ? 'there is no such file' : 'its folder does not exist'}. Check the path`;
  const reason = code === 'ENOENT' ? absent : (REASONS[code] ?? `the system reports ${code}`);
  return new ClustercertError('file-access', `Cannot ${verb} ${JSON.stringify(path)}: ${reason}.`, {
    cause: error,
  });
}
