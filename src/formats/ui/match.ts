// Pairs a UI test's annotations with the compiler's diagnostics, and fails whatever is left of either.
import { outputBox } from '../../runtime/output.js';
import { toBytes } from '../../util/bytes.js';
import type { Message } from '../kit/compiler-messages.js';
import type { Harness } from '../kit/harness.js';
import { kindOf, type UiAnnotation } from './comments.js';

/** rustc's closing counts, which have no place. */
const SUMMARY = /^(?:aborting due to|\d+ warnings? emitted)/;
const MAX_UNEXPECTED = 20;

/** A diagnostic's `line` must be undefined unless it is in the test's file. `prefix` starts each message. */
export function matchAnnotations(
  harness: Harness,
  annotations: UiAnnotation[],
  diagnostics: Message[],
  prefix: string,
): void {
  const all = diagnostics
    .filter(({ line, message }) => line !== undefined || !SUMMARY.test(message))
    .map(({ line, level, code, message }) => ({
      line,
      kind: kindOf(level),
      text: code ? `${message} [${code}]` : message,
    }));
  const left = new Set(all);
  const unmet = annotations.filter(({ target, kind, text }) => {
    const found = all.find(
      (one) => left.has(one) && one.line === target && one.kind === kind && one.text.includes(text),
    );
    return !(found && left.delete(found));
  });

  const listed = [...left].map(({ line, kind, text }) => `${line ?? '?'}: ${kind}: ${text}\n`).join('');
  const evidence = listed ? [outputBox('diagnostics without an annotation', toBytes(listed))] : [];
  const hints =
    all.length === 0 ? ['no diagnostic was read from the output; see the diagnostics option'] : [];
  for (const { line, target, kind, text } of unmet) {
    const place = target === undefined ? 'without a line' : `on line ${target}`;
    harness.fail(line, {
      code: 'no-match',
      message: `${prefix}no ${kind} ${place}${text && ` says: ${text}`}`,
      evidence,
      hints,
    });
  }

  const complete = new Set(['error', 'warning', ...annotations.map(({ kind }) => kind)]);
  const unexpected = [...left].filter(({ kind }) => complete.has(kind));
  for (const { line, kind, text } of unexpected.slice(0, MAX_UNEXPECTED)) {
    const at = Math.max(1, Math.min(line ?? 1, harness.lines.length));
    harness.fail(at, {
      code: 'unexpected-match',
      message: `${prefix}unexpected ${kind}: ${text}`,
      hints:
        line === undefined
          ? [`it has no line in this file; //~? ${kind.toUpperCase()} expects one such`]
          : [],
    });
  }
}
