// The error that keeps a run from starting.

/** Wrong usage, or nothing to run. Its message is all that the user needs: no stack trace follows. */
export class SetupError extends Error {
  /** `where` is the line of the configuration file that is at fault, and starts the message. */
  constructor(
    message: string,
    readonly where?: { file: string; line: number },
  ) {
    super(where ? `${where.file}:${where.line}: ${message}` : message);
  }
}
