// Chooses what of a test's log to show beside a failure. The whole log is for --verbose.
import type { Failure, Step, Try } from '../../results/types.js';
import type { Box } from '../../util/box.js';

/** Output that the failure is not about is cut to its last lines. */
const MAX_LINES = 12;

export interface FailureContext {
  /** The last command that ran a program or printed something, up to the failure. */
  program?: Step;
  /** What it and the background jobs printed, other than the failure's own evidence. `origin` follows the title. */
  boxes: { origin: string; box: Box }[];
}

export function contextOf({ log = [], failures }: Try, failure: Failure): FailureContext {
  const index = failures.indexOf(failure);
  const steps = log.flatMap((phase) => phase.steps);
  const at = steps.findIndex((step) => step.failures?.includes(index));
  const upToFailure = at < 0 ? steps : steps.slice(0, at + 1);
  const [program, last] = [upToFailure.findLast(hasRunProgram), upToFailure.at(-1)];
  const boxes = [
    ...(program && program !== last ? ownBoxes(program).filter(isOutput) : []).map((box) => ({
      origin: ` of line ${program?.line ?? ''}`,
      box,
    })),
    ...(last ? ownBoxes(last) : []).map((box) => ({
      origin: last?.line === failure.line ? '' : ` of line ${last?.line ?? ''}`,
      box,
    })),
    ...steps.flatMap(jobOutput),
  ];
  return {
    program,
    boxes: boxes
      .filter(({ box }) => !isRepeated(box, failure.evidence ?? []))
      .map(({ origin, box }) => ({ origin, box: lastLines(box) })),
  };
}

function isOutput({ kind }: Box): boolean {
  return kind !== 'note';
}

/** A program that printed nothing has a note that says so. */
function hasRunProgram(step: Step): boolean {
  return ownBoxes(step).some((box) => isOutput(box) || step.shell !== undefined);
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
function isRepeated(box: Box, evidence: readonly Box[]): boolean {
  return evidence.some(({ kind, title, text, sides }) =>
    kind === 'diff'
      ? box.title === (sides?.actual.name === 'output' ? 'stdout' : sides?.actual.name)
      : text === box.text && (kind !== 'note' || title === box.title),
  );
}

function lastLines(box: Box): Box {
  const lines = box.text.split('\n');
  if (box.isScreen || lines.length <= MAX_LINES + 1) return box;
  return { ...box, text: ['… --verbose shows the earlier lines …', ...lines.slice(-MAX_LINES)].join('\n') };
}
