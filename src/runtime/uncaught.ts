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

/** Output may have millions of lines, and one search of a line is cheaper than all. */
const ANY_REPORT = new RegExp(REPORTS.map(({ pattern }) => pattern.source).join('|'));

export function uncaughtError(stderr: Buffer): UncaughtError | undefined {
  const tail = stderr.toString('latin1', Math.max(0, stderr.length - TAIL_BYTES));
  return REPORTS.find(({ pattern }) => pattern.test(tail));
}

/** For formats that join stderr to stdout, and so have only the lines that an update would add. */
export function uncaughtErrorAt(line: string): UncaughtError | undefined {
  return ANY_REPORT.test(line) ? REPORTS.find(({ pattern }) => pattern.test(line)) : undefined;
}

/** Why an update is refused, to follow the words "a program". */
export function uncaughtRefusal({ what, marker }: UncaughtError): string {
  return `crashed with ${what}; if that is meant, write "${marker}" in what the test expects`;
}
