// The update pipeline. A format proposes changes (runtime/updates.ts), the test converges on them, other tests may
// object, and only then are they written, or made into a patch and a suggestion.
import { MAX_FILE } from '../../util/files.js';
import { type Execution, isAsExpected, type TestContent } from '../execution.js';
import { repeat } from '../repeat.js';
import type { TestRunContext } from '../run-context.js';
import { writeChanges } from '../write/index.js';
import { variantConflict } from './conflict.js';
import { converge, type Converged, refusalFor, UNSTEADY } from './converge.js';
import { MAX_PATCHED } from './limits.js';
import { PendingUpdate } from './pending.js';
import { changeFields } from './record.js';
import type { ChangeFields, UpdateRequest } from './request.js';

export type UpdateResult =
  | { kind: 'written'; execution: Execution; source: Buffer; fields: ChangeFields }
  /** No file has changed. The fields say what would, unless that is too large to record. */
  | { kind: 'proposed'; fields: ChangeFields }
  /** The test passed in `execution` with its files as they are. */
  | { kind: 'flaky'; execution: Execution }
  | { kind: 'refused'; refusal: string };

/** This records what the failed execution proposed, and runs nothing. */
export function proposeChange(run: TestRunContext, request: UpdateRequest): UpdateResult {
  const { failed, earlier } = request;
  const rest = failed.updates?.rest;
  const other =
    failed.failures.find(({ updatable }) => !updatable) ?? (rest === 'unknown' ? undefined : rest);
  if (other) {
    const place = `on line ${other.line}${other.source ? `, at \`${other.source}\`` : ''}`;
    return { kind: 'refused', refusal: `the test would still fail ${place}` };
  }
  const [fields = {}, ...others] = [failed, ...earlier].map(({ updates }) => {
    const pending = new PendingUpdate(request.file, request.source);
    if (!updates || updates.largest > MAX_PATCHED) return {};
    pending.add(updates.changes, updates.read);
    return changeFields(run, request, pending, 'proposed');
  });
  return others.every(({ change }) => change?.id === fields.change?.id)
    ? { kind: 'proposed', fields }
    : { kind: 'refused', refusal: 'the test failed in different ways on its tries' };
}

/** This works out what `updateTest` would do, and changes nothing. */
export async function verifyChange(run: TestRunContext, request: UpdateRequest): Promise<UpdateResult> {
  const pending = new PendingUpdate(request.file, request.source);
  const planned = await planUpdate(run, request, pending, MAX_PATCHED);
  // Too large for a patch is no reason for `update` to refuse.
  if (planned.kind === 'too-large') return { kind: 'proposed', fields: {} };
  if (planned.kind !== 'settled')
    return planned.kind === 'refused' ? planned : { kind: 'refused', refusal: UNSTEADY };
  await run.workDirs.discard(planned.execution.workDir);
  return { kind: 'proposed', fields: changeFields(run, request, pending, 'verified') };
}

/** With `ids`, the test is written only if its whole change has one of them. */
export async function updateTest(
  run: TestRunContext,
  request: UpdateRequest,
  ids: readonly string[],
): Promise<UpdateResult> {
  const { test, file, source } = request;
  const pending = new PendingUpdate(file, source);
  const planned = await planUpdate(run, request, pending, MAX_FILE);
  if (planned.kind === 'refused') return planned;
  if (planned.kind === 'too-large')
    return { kind: 'refused', refusal: 'the file would be larger than txtest reads' };
  if (planned.kind === 'unchanged') {
    const execution = await repeated(run, request, { source }, await run.execute(test, { source }));
    if (isAsExpected(execution)) return { kind: 'flaky', execution };
    await run.workDirs.discard(execution.workDir);
    return { kind: 'refused', refusal: UNSTEADY };
  }
  const fields = changeFields(run, request, pending, 'verified');
  const { change } = fields;
  const isWanted = ids.length === 0 || ids.includes(change?.id ?? '');
  const result = isWanted ? writeChanges(pending.changes, file, run.history) : undefined;
  if (result?.isWritten)
    return {
      kind: 'written',
      execution: planned.execution,
      source: pending.content.source,
      fields: { change: change && { ...change, status: 'written' } },
    };
  await run.workDirs.discard(planned.execution.workDir);
  return result ? { kind: 'refused', refusal: result.refusal } : { kind: 'proposed', fields };
}

async function planUpdate(
  run: TestRunContext,
  request: UpdateRequest,
  pending: PendingUpdate,
  maxBytes: number,
): Promise<Converged> {
  const { test, file, failed, earlier } = request;
  const tries = earlier.length > 0 ? proposeChange(run, request) : undefined;
  if (tries?.kind === 'refused') return tries;
  const converged = await converge(run, test, pending, failed, maxBytes);
  if (converged.kind !== 'settled') return converged;
  const execution = await repeated(run, request, pending.content, converged.execution);
  const refusal =
    refusalFor(run, execution) ??
    execution.updates?.soundness.refusal() ??
    (await variantConflict(run, test, file, pending));
  if (!refusal) return { kind: 'settled', execution };
  await run.workDirs.discard(execution.workDir);
  return { kind: 'refused', refusal };
}

function repeated(
  run: TestRunContext,
  { test, repetitions }: UpdateRequest,
  content: TestContent,
  first: Execution,
): Promise<Execution> {
  return repeat(repetitions, run.workDirs, first, () => run.execute(test, content));
}
