/** Input past one of these is refused with the code `limit`. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  /** For a file that the editor reads, and for a computed text that is held whole. */
  editorBytes: 64 * 1024 * 1024,
  constraints: 500_000,
  variables: 200_000,
  nesting: 200,
  digits: 10_000,
  /** A reader stops after this many errors. */
  errors: 100,
} as const;
