// Applies the compiler's suggestions to a source, as the rustfix crate does.
import { toBytes } from '../../../util/bytes.js';
import { TestError } from '../../../util/errors.js';
import type { RustMessage, RustSpan } from './messages.js';

/** The replacements of one way to fix a diagnostic. */
type Solution = RustSpan[];

/** For each diagnostic that has any, its solutions. */
export function suggestionsOf(messages: RustMessage[], onlyCertain = false): Solution[][] {
  const applies = (span: RustSpan): boolean =>
    typeof span.suggested_replacement === 'string' &&
    (!onlyCertain || span.suggestion_applicability === 'MachineApplicable');
  return messages
    .map(({ children }) =>
      children.map(({ spans }) => spans.filter(applies)).filter(({ length }) => length > 0),
    )
    .filter(({ length }) => length > 0);
}

/** Of insertions at one place, the later in `spans` comes first. A replacement that is repeated counts once. */
export function applyFixes(source: Buffer, file: string, spans: RustSpan[]): Buffer {
  const parts: Buffer[] = [];
  let previous: RustSpan | undefined;
  for (const span of spans
    .toReversed()
    .sort((a, b) => a.byte_start - b.byte_start || a.byte_end - b.byte_end)) {
    const { byte_start: start, byte_end: end, suggested_replacement: text } = span;
    const kept = previous?.byte_end ?? 0;
    if (span.file_name !== file) throw cannotApply(`one is for another file, ${span.file_name}`);
    if (start > end || end > source.length) throw cannotApply('one is outside the file');
    if (
      start < end &&
      previous?.byte_start === start &&
      kept === end &&
      previous.suggested_replacement === text
    )
      continue;
    if (start < kept) throw cannotApply(`two of them overlap on line ${span.line_start}`);
    parts.push(source.subarray(kept, start), toBytes(text ?? ''));
    previous = span;
  }
  return Buffer.concat([...parts, source.subarray(previous?.byte_end ?? 0)]);
}

function cannotApply(why: string): TestError {
  return new TestError('check-failed', `the suggestions cannot be applied: ${why}`);
}
