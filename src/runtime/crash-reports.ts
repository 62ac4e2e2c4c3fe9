// Recognises, in any text, the report of a program that crashed or never ran. An exit status need not show that: a
// panic ends in an ordinary one, and a pipe hides it.
import { lineEnd, lineStart } from '../util/bytes.js';

export interface CrashReport {
  /** It follows the words "a program", as in "crashed with a Rust panic". */
  what: string;
  /** Every such report has this text, and so a test that expects one has it too. */
  marker: string;
  /** A shell's report may be about a program that the test's own program expected to fail. */
  by: 'runtime' | 'loader' | 'shell';
}

/** Without a `marker`, the pattern's group is that. It leaves out the place, which changes with the file. */
type Kind = Omit<CrashReport, 'marker'> & { pattern: RegExp; marker?: string };

const runtime = (what: string, marker: string, pattern: RegExp): Kind => ({
  what: `crashed with ${what}`,
  by: 'runtime',
  marker,
  pattern,
});
const missing = (marker: string, pattern: RegExp): Kind => ({
  what: 'could not load a module',
  by: 'loader',
  marker,
  pattern,
});
const shell = (what: string, source: string): Kind => ({
  what,
  by: 'shell',
  pattern: new RegExp(source),
});

/** These are the words of dash, bash, BusyBox, ksh and zsh. */
const SHELL = String.raw`(?:^|/)(?:a|ba|da|k|mk|z)?sh(?:: line \d+|: ?\d+|\[\d+\])?: `;
/** A shell gives the name of the script that it runs in place of its own. */
const SHELL_OR_SCRIPT = String.raw`(?:${SHELL}|\S: (?:line )?\d+: )(?:\w+: )?`;
const REFUSED = '(?:Permission denied|No such file or directory)';
const SIGNALS = [
  'Segmentation fault',
  'Bus error',
  'Illegal instruction',
  'Floating point exception',
  'Trace/breakpoint trap',
  'Aborted',
  'Abort trap',
  'Killed',
];
/** These are the words of the loaders of glibc, musl, FreeBSD and macOS. */
const LOADER = [
  'error while loading shared libraries',
  'symbol lookup error',
  'not found (required by',
  'Error loading shared library',
  'not found, required by',
  'Library not loaded',
];

const KINDS: Kind[] = [
  runtime('a Rust panic', 'panicked at', /^thread '.{0,200}' (?:\(\d+\) )?panicked at /),
  runtime('a Go panic', 'goroutine', /^goroutine \d+ \[running\]:$/),
  runtime('a Python exception', 'Traceback', /^Traceback \(most recent call last\):/),
  runtime('a Node exception', 'Node.js', /^Node\.js v\d+\.\d+\.\d+$/),
  runtime('a Java exception', 'Exception in thread', /^Exception in thread "main" /),
  runtime('a memory error', 'AddressSanitizer', /^==\d+==ERROR: AddressSanitizer: /),
  missing('No module named', /python[\d.]*(?:\.exe)?: No module named /),
  missing('Could not find or load main class', /^Error: Could not find or load main class /),
  missing('@INC', /^Can't locate \S+ in @INC /),
  {
    what: 'could not load a shared library',
    by: 'loader',
    pattern: new RegExp(`(${LOADER.join('|').replace('(', '\\(')})[: ]`),
  },
  shell('cannot start', `${SHELL_OR_SCRIPT}([^:]+: (?:command )?not found)$`),
  shell(
    'cannot start',
    `${SHELL_OR_SCRIPT}([^:]+: (?:cannot execute|Exec format error|[^:]+: bad interpreter))`,
  ),
  shell('cannot start', `${SHELL}(?!cannot |can't |cd: )(?:exec: )?([^:]+: ${REFUSED})$`),
  shell('cannot start', `(?:${SHELL}|:\\d+: )((?:command not found|${REFUSED.toLowerCase()}): .+)`),
  shell('cannot start', `(?:^|/)env: ([^:]+: ${REFUSED})$`),
  shell('crashed', `^(${SIGNALS.join('|')})(?: \\(core dumped\\))?$`),
  shell('crashed', `: line \\d+: +\\d+ (${SIGNALS.join('|')})`),
];

/** Every report has one of these. Output may have millions of lines, and a search for a word copies none of them. */
const WORDS = [
  ...KINDS.flatMap(({ marker }) => marker ?? []),
  ...['not found', 'cannot execute', 'format error', 'interpreter', 'ermission denied', 'o such file'],
  ...SIGNALS,
  ...LOADER,
].map((word) => Buffer.from(word));
const MAX_LINE = 2000;
const MAX_REPORTS = 100;
/** A format puts these around a line of output, and a terminal's colours are in it. */
// eslint-disable-next-line no-control-regex
const WRAPPING = /^[\s>]+|(?:\\r)?(?: \((?:esc|no-eol)\))+\s*$|\s+$|(?:\x1b|\\x1b)\[[\d;]*m/g;

/** This finds the report in one line, which may be output or the line of a test that expects it. */
export function crashReportAt(line: string): CrashReport | undefined {
  const bare = line.replace(WRAPPING, '');
  for (const { pattern, marker, what, by } of KINDS) {
    const found = pattern.exec(bare);
    if (found) return { what, by, marker: marker ?? found[1] ?? '' };
  }
  return undefined;
}

/** The result has one report for each marker. */
export function crashReportsIn(text: Buffer): CrashReport[] {
  const reports = new Map<string, CrashReport>();
  for (const word of text.length > 0 ? WORDS : []) {
    for (let at = text.indexOf(word); at >= 0 && reports.size < MAX_REPORTS;) {
      const [start, end] = [lineStart(text, at), lineEnd(text, at)];
      const report = crashReportAt(text.toString('utf8', start, Math.min(end, start + MAX_LINE)));
      if (report) reports.set(report.marker, report);
      at = text.indexOf(word, end);
    }
  }
  return [...reports.values()];
}
