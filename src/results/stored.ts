// Reads what txtest stored, which may since have been truncated, edited or written by a later release.
import * as v from 'valibot';
import { type Results, STATUSES } from './types.js';

export const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0));
export const MILLISECONDS = v.pipe(v.number(), v.finite(), v.minValue(0));

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new Error(`it is not JSON: ${(error as Error).message}`, { cause: error });
  }
}

export function hasField(value: unknown, name: string): boolean {
  return typeof value === 'object' && value !== null && name in value;
}

/** Throws with the first thing that is wrong, worded to follow a file's name. */
export function validate<T>(what: string, schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const { version } = (value ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > 1)
    throw new Error(`it has version ${version}, and needs a later txtest`);
  const [issue] = parsed.issues;
  throw new Error(`it is not ${what}: ${v.getDotPath(issue) ?? 'the whole'}: ${issue.message}`);
}

const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const texts = v.optional(v.array(v.string()));
const side = v.looseObject({ name: v.string(), file: text, line: v.optional(COUNT) });
const box = v.looseObject({
  kind: v.picklist(['output', 'diff', 'note']),
  title: v.string(),
  text: v.string(),
  footer: text,
  isScreen: flag,
  jobLine: v.optional(COUNT),
  sides: v.optional(v.looseObject({ expected: side, actual: side })),
});

const step = v.looseObject({
  line: COUNT,
  source: v.string(),
  shell: text,
  boxes: v.array(box),
  omittedBefore: v.optional(COUNT),
  failures: v.optional(v.array(COUNT)),
});

const warning = v.looseObject({
  line: COUNT,
  code: text,
  message: v.string(),
  range: v.optional(v.looseObject({ line: COUNT, column: COUNT, endLine: COUNT, endColumn: COUNT })),
  fields: v.optional(v.record(v.string(), v.union([v.string(), v.number()]))),
});

const failure = v.looseObject({
  ...warning.entries,
  source: text,
  evidence: v.optional(v.array(box)),
  hints: texts,
  command: text,
  args: texts,
  expectedLine: v.optional(COUNT),
  updatable: flag,
  timedOut: flag,
});

const log = v.optional(
  v.array(
    v.looseObject({ title: v.string(), durationMs: MILLISECONDS, prelude: texts, steps: v.array(step) }),
  ),
);

const listedFile = v.looseObject({
  path: v.string(),
  kind: v.picklist(['file', 'directory', 'link', 'special']),
  size: COUNT,
  mode: COUNT,
  target: text,
});

const edit = v.looseObject({ line: COUNT, removed: v.array(v.string()), added: v.array(v.string()) });

const lines = v.array(v.string());
const hunk = v.looseObject({
  line: v.pipe(COUNT, v.minValue(1)),
  removed: lines,
  added: lines,
  before: lines,
  after: lines,
  margin: text,
  encoding: v.optional(v.picklist(['utf-16le', 'utf-16be'])),
});

const change = v.looseObject({
  id: v.string(),
  status: v.picklist(['proposed', 'verified', 'written']),
  files: v.array(
    v.looseObject({
      file: v.string(),
      kind: v.picklist(['new', 'deleted', 'changed']),
      digest: text,
      hunks: v.array(hunk),
    }),
  ),
  partial: flag,
  indivisible: flag,
  redacted: flag,
});

const repeated = v.looseObject({
  planned: COUNT,
  passed: COUNT,
  failed: COUNT,
  skipped: COUNT,
  notRun: COUNT,
  distinct: v.array(
    v.looseObject({
      count: COUNT,
      repetition: COUNT,
      durationMs: MILLISECONDS,
      failures: v.array(failure),
      log,
      workDir: text,
    }),
  ),
});

const test = v.looseObject({
  id: v.string(),
  file: v.string(),
  path: text,
  label: text,
  caseDigest: text,
  status: v.picklist(STATUSES),
  quarantined: flag,
  durationMs: MILLISECONDS,
  failures: v.optional(v.array(failure), () => []),
  warnings: v.optional(v.array(warning), () => []),
  reason: text,
  log,
  startMs: v.optional(MILLISECONDS),
  repetitions: v.optional(v.pipe(COUNT, v.minValue(1))),
  repeated: v.optional(repeated),
  waitedMs: v.optional(MILLISECONDS),
  flaky: flag,
  xfailed: flag,
  setupOnce: flag,
  earlierTries: v.optional(
    v.array(v.looseObject({ durationMs: MILLISECONDS, failures: v.array(failure), log })),
  ),
  source: text,
  excerpt: v.optional(v.looseObject({ line: v.pipe(COUNT, v.minValue(1)), text: v.string() })),
  listing: v.optional(v.looseObject({ files: v.array(listedFile), more: v.boolean() })),
  change: v.optional(change),
  patch: text,
  patchedFiles: texts,
  suggestion: v.optional(v.looseObject({ edits: v.array(edit), indivisible: flag })),
  flags: texts,
  workDir: text,
  updated: flag,
  leg: text,
  shard: v.optional(COUNT),
});

const position = { index: v.pipe(COUNT, v.minValue(1)), count: v.pipe(COUNT, v.minValue(1)), attempt: COUNT };

export const SCOPE = v.optional(v.object({ paths: v.array(v.string()), filter: text, failedOnly: flag }));

const repositories = v.optional(
  v.array(v.looseObject({ path: v.string(), source: v.string(), commit: text, tree: text })),
);

const results = v.looseObject({
  version: v.literal(1),
  name: text,
  startedAt: v.optional(v.string(), ''),
  durationMs: v.optional(MILLISECONDS, 0),
  problems: v.optional(v.array(v.string()), () => []),
  leftOut: v.optional(v.array(v.looseObject({ kind: v.string(), path: v.string(), reason: v.string() }))),
  failOn: texts,
  scope: SCOPE,
  commit: text,
  shard: v.optional(
    v.looseObject({ ...position, plan: text, suite: v.string(), suiteSize: COUNT, repositories }),
  ),
  shards: v.optional(
    v.array(
      v.looseObject({ ...position, leg: text, durationMs: MILLISECONDS, artifactUrl: text, scope: SCOPE }),
    ),
  ),
  tests: v.array(test),
});

export function toResults(value: unknown): Results {
  return validate('a results file', results, value);
}
