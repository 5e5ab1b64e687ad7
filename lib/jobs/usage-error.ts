/** The command was used wrongly. The message says how to mend it. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
