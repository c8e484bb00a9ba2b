export const EXIT = { done: 0, findings: 1, failed: 2 } as const;

/** Ends the command with its message. That is empty if the cause has been told. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message);
  }
}

/** A failure that `--help` can help with. */
export class UsageError extends Failure {}

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EROFS', 'the file system is read-only'],
  ['ENOSPC', 'no space left on the device'],
  ['ELOOP', 'too many symbolic links'],
  ['ENAMETOOLONG', 'the name is too long'],
]);

export function systemCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function reasonOf(error: unknown): string {
  return (
    SYSTEM_ERRORS.get(systemCodeOf(error) ?? '') ?? (error instanceof Error ? error.message : String(error))
  );
}
