// Where Go's two engines disagree. Each dialect accepts all the words of both.

export interface Dialect {
  /** `$V` in a pattern matches its own text, rather than being a pattern. */
  literalVariables: boolean;
  cmpenvExpands: 'second' | 'both';
  /** What `! exists a b` asks. */
  negatedExists: 'neither' | 'not-both';
  /** `!` is satisfied by a file command that errors. */
  negatesFileErrors: boolean;
  /** `! stdout -count=2 x` is allowed. */
  negatesCounts: boolean;
  envPrintsTo: 'log' | 'stdout';
  /** When the interrupted background jobs must have ended as their prefixes say. */
  checksJobsAt: 'skip' | 'end';
  /** `TMPDIR`, below `$WORK`. */
  tempFolder: string;
  /** `cmp a a`. */
  selfComparison: 'fails' | 'warns';
  /** A final `&` after a command that cannot run in the background. */
  strayAmpersand: 'word' | 'fails';
  /** `$WORK/a/../b/` is read as `$WORK/b`, rather than left to the system. A relative path always is. */
  tidiesAbsolutePaths: boolean;
  /** What a program reads when no `stdin` came before it. */
  noInput: 'empty-pipe' | 'null-device';
}

export const DIALECTS = {
  testscript: {
    literalVariables: false,
    cmpenvExpands: 'second',
    negatedExists: 'neither',
    negatesFileErrors: false,
    negatesCounts: false,
    envPrintsTo: 'log',
    checksJobsAt: 'skip',
    tempFolder: '.tmp',
    selfComparison: 'fails',
    strayAmpersand: 'word',
    tidiesAbsolutePaths: false,
    noInput: 'empty-pipe',
  },
  script: {
    literalVariables: true,
    cmpenvExpands: 'both',
    negatedExists: 'not-both',
    negatesFileErrors: true,
    negatesCounts: true,
    envPrintsTo: 'stdout',
    checksJobsAt: 'end',
    tempFolder: 'tmp',
    selfComparison: 'warns',
    strayAmpersand: 'fails',
    tidiesAbsolutePaths: true,
    noInput: 'null-device',
  },
} as const satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;
