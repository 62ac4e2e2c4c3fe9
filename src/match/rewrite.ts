// The one way to rewrite or cut a test's text. It tells the redactor what is left of each secret, so the text itself
// stays as it is, and no verdict depends on what is secret.
import { asBytes } from '../util/bytes.js';
import type { Secrets, Span } from '../util/secrets.js';
import { joinParts, type RewritePart, remnantsOf } from './remnants.js';
import type { Tasks } from './tasks.js';
import type { RewriteTask } from './traces.js';
import { runTask } from './worker-pool.js';

/** A running test is one. */
export interface RewriteContext {
  signal: AbortSignal;
  log: { secrets: Secrets };
}

export async function rewrite<T extends RewriteTask>(
  task: T,
  args: Parameters<Tasks[T]>,
  { signal, log: { secrets } }: RewriteContext,
): Promise<ReturnType<Tasks[T]>> {
  const result = await runTask(task, args, signal);
  const input = args[task === 'toTemplate' ? 1 : 0] as Buffer;
  const spans = result && !input.equals(result) ? secrets.spansIn(input) : [];
  if (spans.length > 0)
    for (const remnant of await runTask('trace', [input, spans, task, args], signal))
      secrets.learn(asBytes(remnant));
  return result;
}

/** This is for a rewrite that is no task, and gives the parts of its result. */
export function assemble(
  input: Buffer,
  parts: readonly RewritePart[],
  { log: { secrets } }: RewriteContext,
): Buffer {
  for (const remnant of remnantsOf(input, secrets.spansIn(input), parts)) secrets.learn(remnant);
  return joinParts(input, parts);
}

/** The result cuts spans out of `input`, which is searched for secrets only once. */
export function cutter(input: Buffer, { log: { secrets } }: RewriteContext): (span: Span) => Buffer {
  const spans = secrets.spansIn(input);
  return (span) => {
    if (spans.length > 0) for (const remnant of remnantsOf(input, spans, [span])) secrets.learn(remnant);
    return input.subarray(...span);
  };
}

/** This is for `texts` that were cut out of `input` by code that does not say where. */
export function followCuts(
  input: Buffer,
  texts: Iterable<string>,
  { log: { secrets } }: RewriteContext,
): void {
  const spans = secrets.spansIn(input);
  if (spans.length === 0) return;
  for (const text of [...texts].filter(Boolean).map(asBytes))
    for (let at = 0; (at = input.indexOf(text, at)) >= 0;)
      for (const remnant of remnantsOf(input, spans, [[at, (at += text.length)]])) secrets.learn(remnant);
}
