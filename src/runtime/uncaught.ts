// Recognises the crashes that end in an ordinary exit status: panics and uncaught exceptions.

/** Only so much of the end of stderr is read. */
const TAIL_BYTES = 64 * 1024;

export interface UncaughtError {
  what: string;
  /** A text that every such report has, and so a test that expects one has too. */
  marker: string;
}

const REPORTS: (UncaughtError & { pattern: RegExp })[] = [
  { what: 'a Rust panic', marker: 'panicked at', pattern: /^thread '.{0,200}' (?:\(\d+\) )?panicked at /m },
  { what: 'a Go panic', marker: 'goroutine', pattern: /^goroutine \d+ \[running\]:$/m },
  { what: 'a Python exception', marker: 'Traceback', pattern: /^Traceback \(most recent call last\):/m },
  { what: 'a Node exception', marker: 'Node.js', pattern: /^Node\.js v\d+\.\d+\.\d+\s*$/m },
  { what: 'a Java exception', marker: 'Exception in thread', pattern: /^Exception in thread "main" /m },
];

export function uncaughtError(stderr: Buffer): UncaughtError | undefined {
  const tail = stderr.toString('latin1', Math.max(0, stderr.length - TAIL_BYTES));
  return REPORTS.find(({ pattern }) => pattern.test(tail));
}
