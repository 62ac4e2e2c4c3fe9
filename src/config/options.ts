// Every option that the CLI and the action share. Flags, inputs, `action.yml` and the reference derive from this.
import path from 'node:path';
import { isScriptByName } from '../formats/detectors.js';
import { type FormatName, FORMATS } from '../formats/index.js';
import { perReport, REPORT_NAMES, REPORTS } from '../results/reports.js';
import { type DialectName, DIALECTS } from '../script/dialects.js';
import { LONGEST_TIMER_MS, parseDuration } from '../util/duration.js';
import { FORMAT_OPTIONS } from './format-options.js';
import {
  choiceForm,
  COUNT,
  type Form,
  list,
  optional,
  textForm,
  toggle,
  type Values,
  withDefault,
} from './option-types.js';
import type { Configured } from './project.js';

export interface Duration {
  ms: number;
  text: string;
}

const DURATION: Form<Duration> = {
  placeholder: 'DURATION',
  wanted: 'a duration above zero with a unit, such as 90s or 2m',
  parse(text) {
    const ms = parseDuration(text) ?? 0;
    return ms > 0 ? { ms: Math.min(ms, LONGEST_TIMER_MS), text } : undefined;
  },
};

const DELAY: Form<Duration> = {
  ...DURATION,
  wanted: 'a duration with a unit, such as 30s',
  parse: (text) => (parseDuration(text) === 0 ? { ms: 0, text } : DURATION.parse(text)),
};

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
  /** The id of the plan that it belongs to. */
  plan?: string;
}

const SHARD: Form<Shard> = {
  placeholder: 'I/N',
  wanted: 'a shard and the number of shards, such as 2/4, counting from 1; or a value from a plan',
  parse(text) {
    const [, index = 0, count = 0, plan] = /^(\d{1,9})\/(\d{1,9})(?:@([\da-f]{16}))?$/.exec(text) ?? [];
    return +index >= 1 && +index <= +count ? { index: +index, count: +count, plan } : undefined;
  },
};

const RETRIES: Form<number> = {
  ...COUNT,
  wanted: 'a whole number from 0 up',
  parse: (text) => (text === '0' ? 0 : COUNT.parse(text)),
};

const SHARDS: Form<number | 'auto'> = {
  placeholder: 'N|auto',
  wanted: `auto, or ${COUNT.wanted}`,
  parse: (text) => (text === 'auto' ? text : COUNT.parse(text)),
};

export const DEFAULT_CONFIG = 'txtest.yaml';
export const DEFAULT_PLAN_FILE = 'txtest-plan.json';

/** A later line of a secret that was pasted into the list, rather than a name. */
const SPILLED = /^(?:-----|[^=]*[+/]|(?=[^=]*[a-z])(?=[^=]*\d)[^\W_]{20,}(?:=|$))/;

const VARIABLE: Form<{ name: string; value?: string }> = {
  placeholder: 'NAME[=VALUE]',
  wanted: 'NAME=value or NAME, but not WORK; pass a value of several lines by its name alone',
  parse(text) {
    const [, name, value] = /^([^\s=]+)(?:=(.*))?$/s.exec(text) ?? [];
    return name && name !== 'WORK' && !SPILLED.test(name) ? { name, value } : undefined;
  },
  show: (text) => (SPILLED.test(text) ? '…' : text.replace(/=.*/s, '=…')),
};

const PROGRAM: Form<string> = {
  placeholder: 'NAME',
  wanted: 'the name of one program, without a folder',
  parse: (text) => (/^[^\s/\\,]+$/.test(text) ? text : undefined),
};

const OUTPUT_FILE: Form<string> = {
  placeholder: 'FILE',
  wanted: 'a file whose name is not that of a test',
  // `--json *.txtar` is a forgotten name, and must not cost the first test.
  parse: (text) => (text === '' || text === '-' || isScriptByName(path.resolve(text)) ? undefined : text),
};

const REPORT_OPTIONS = perReport(({ summary }) => optional(`Where to write ${summary}.`, OUTPUT_FILE));
const MERGED_REPORT_OPTIONS = Object.fromEntries(
  REPORT_NAMES.flatMap((name) => (REPORTS[name].needsWorkDirs ? [] : [[name, REPORT_OPTIONS[name]]])),
) as typeof REPORT_OPTIONS;

export const OPTIONS = {
  config: optional(
    'The configuration file.',
    textForm('FILE'),
    `\`${DEFAULT_CONFIG}\`, here or above in the repository`,
  ),
  paths: list(
    'Files, folders and globs to run; `!glob` excludes.',
    textForm('PATH'),
    'every `*.txtar`, and `*.txt` under `testdata/script` or `testdata/scripts`',
  ),
  filter: optional('Run only the tests whose id matches this pattern.', textForm('PATTERN')),
  shard: optional('Run one share of the tests, such as `2/4`, or a value from a plan.', SHARD),
  plan: optional("The plan's file.", OUTPUT_FILE, `\`${DEFAULT_PLAN_FILE}\`; in the action, an artifact`),
  name: optional('Tells steps and matrix legs apart. The shards of one suite share it.', textForm('NAME')),
  timings: optional(
    'A file of durations, or an earlier results file.',
    textForm('FILE'),
    'in the action, its cache',
  ),
  'save-timings': optional("A file of durations to add this run's to.", OUTPUT_FILE),
  bin: list(
    'Folders put first on `PATH`, or a `package.json` for its `bin`. Their programs may be called without `exec`.',
    textForm('FOLDER'),
  ),
  programs: list('Other programs that may be called without `exec`.', PROGRAM),
  env: list(
    "Variables for the tests: `NAME=value`, or `NAME` to pass the host's value. A value may use `$WORK` and `$TXTEST_ROOT`.",
    VARIABLE,
  ),
  secrets: list('Names of variables to redact, besides those that look like secrets.', textForm('NAME')),
  dialect: withDefault(
    "Which of Go's two engines to follow where they disagree.",
    choiceForm(Object.keys(DIALECTS) as DialectName[]),
    'testscript',
  ),
  format: optional(
    "The files' format.",
    { ...choiceForm(Object.keys(FORMATS) as FormatName[]), placeholder: 'FORMAT' },
    'told from the name, then the content',
  ),
  ...FORMAT_OPTIONS,
  timeout: withDefault('Time limit for each test, such as `90s` or `2m`.', DURATION, '5m'),
  jobs: optional('Tests to run at once.', COUNT, 'the number of cores, and at least 2'),
  retries: withDefault(
    'How often to run a failed test again. One that then passes is reported as flaky.',
    RETRIES,
    '0',
  ),
  update: toggle('Rewrite the expected sections that differ.'),
  strict: toggle('Fail a test that has a warning.'),
  continue: toggle('Go on with a script after a line fails.'),
  'fail-fast': toggle('Start no more tests after one fails.'),
  short: toggle('Make `[short]` hold, and `[net]` not.'),
  'keep-work': toggle('Keep the work directories, and print where they are.'),
  verbose: toggle('Log every command of every test, and make `[verbose]` hold.'),
  ...REPORT_OPTIONS,
};

const { config, ...configurable } = OPTIONS;
const { paths, filter, plan, name, timings } = OPTIONS;

export const PLAN_OPTIONS = {
  config,
  format: OPTIONS.format,
  paths,
  filter,
  plan,
  name,
  timings,
  shards: withDefault('How many shards to plan; `auto` takes the fewest that meet `target`.', SHARDS, 'auto'),
  target: withDefault('How long a shard should take under `auto`, with its start-up.', DURATION, '5m'),
  startup: withDefault("How long a shard's job takes before its first test.", DELAY, '30s'),
  jobs: optional('Tests that each shard will run at once.', COUNT, '`2`'),
};

export const MERGE_OPTIONS = {
  config,
  paths,
  legs: list('Names of legs that must have reported.', textForm('NAME')),
  ...MERGED_REPORT_OPTIONS,
  'save-timings': OPTIONS['save-timings'],
};

const { shards, target, startup } = PLAN_OPTIONS;
export const CONFIG_OPTIONS = { ...configurable, shards, target, startup, legs: MERGE_OPTIONS.legs };

export type Options = Values<typeof OPTIONS> & Configured;
export type PlanOptions = Values<typeof PLAN_OPTIONS> & Configured;
export type MergeOptions = Values<typeof MERGE_OPTIONS>;
