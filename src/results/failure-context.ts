// Chooses what of a test's log to show beside a failure. The whole log is for --verbose.
import type { Failure, Step, Try } from './types.js';
import type { Box } from '../util/box.js';

export interface FailureContext {
  /** The last command that ran a program, up to the failure. */
  program?: Step;
  /** What it and the background jobs printed, other than the failure's own evidence. `origin` follows the title. */
  boxes: { origin: string; box: Box }[];
}

export function contextOf({ log = [], failures }: Try, failure: Failure): FailureContext {
  const index = failures.indexOf(failure);
  const steps = log.flatMap((phase) => phase.steps);
  const at = steps.findIndex((step) => step.failures?.includes(index));
  const upToFailure = at < 0 ? steps : steps.slice(0, at + 1);
  const last = upToFailure.at(-1);
  const program = upToFailure.findLast((step) => step.shell !== undefined && ownBoxes(step).length > 0);
  // It may be a built-in command, such as `cat`, whose output has then replaced the program's stdout.
  const printer = upToFailure.findLast((step) => ownBoxes(step).some(isOutput));
  const isAfterProgram = printer && (!program || upToFailure.indexOf(printer) > upToFailure.indexOf(program));
  const latest = isAfterProgram ? printer : program;
  const evidence = failure.evidence ?? [];
  const boxes = [...new Set([program, latest, last])].flatMap((step) => {
    if (!step) return [];
    const origin = step.line === failure.line ? '' : ` of line ${step.line}`;
    return ownBoxes(step)
      .filter((box) => (isOutput(box) || step === last) && !(step === latest && isCompared(box, evidence)))
      .map((box) => ({ origin, box }));
  });
  return {
    program,
    boxes: [...boxes, ...steps.flatMap(jobOutput)].filter(({ box }) => !isCopy(box, evidence)),
  };
}

function isOutput({ kind }: Box): boolean {
  return kind !== 'note';
}

function ownBoxes({ boxes }: Step): Box[] {
  const end = boxes.findIndex(({ jobLine }) => jobLine !== undefined);
  return end < 0 ? boxes : boxes.slice(0, end);
}

function jobOutput({ boxes }: Step): FailureContext['boxes'] {
  let line: number | undefined;
  return boxes.flatMap((box) => {
    line = box.jobLine ?? line;
    return line !== undefined && isOutput(box)
      ? { origin: ` of the background job of line ${line}`, box }
      : [];
  });
}

/** A diff stands for the stream that it compares. Other formats than txtar call that the output. */
function isCompared({ title }: Box, evidence: readonly Box[]): boolean {
  return evidence.some(
    ({ sides }) => title === (sides?.actual.name === 'output' ? 'stdout' : sides?.actual.name),
  );
}

function isCopy(box: Box, evidence: readonly Box[]): boolean {
  return evidence.some(
    ({ kind, title, text }) => text === box.text && (kind !== 'note' || title === box.title),
  );
}
