/** The sheet as a whole cannot be evaluated. This is a result, not a fault: trying again would not help. */
export class SheetRejectedError extends Error {
  override readonly name = 'SheetRejectedError';
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
