// Turns the record of one try into events, and gives each diagnostic its range in the test's file.
import type { RawEvent, RawWarning } from '../results/events.js';
import type { ExecutionRecord } from '../results/log.js';
import type { SourceRange } from '../results/types.js';
import { EMPTY, type LineIndex } from '../util/bytes.js';
import { lineIndexOf } from '../util/line-index.js';

export function emitRecord(
  emit: (event: RawEvent) => void,
  id: string,
  { phases, failures, warnings }: ExecutionRecord,
  source = EMPTY,
): void {
  for (const { steps, ...phase } of phases) {
    emit({ type: 'phase', id, phase });
    for (const step of steps) emit({ type: 'step', id, step });
  }
  const lines = lineIndexOf(source);
  for (const failure of failures)
    emit({ type: 'failure', id, failure: { ...failure, range: rangeOf(failure, lines) } });
  for (const warning of warnings)
    emit({ type: 'warning', id, warning: { ...warning, range: rangeOf(warning, lines) } });
}

/** Without a span, whole lines but for the space around them. */
function rangeOf({ line, span, endLine = line }: RawWarning, lines: LineIndex): SourceRange {
  const [start, end] = span ?? [
    Math.max(0, lines.text(line).search(/\S/)),
    lines.text(endLine).trimEnd().length,
  ];
  return { line, column: start + 1, endLine, endColumn: end + 1 };
}
