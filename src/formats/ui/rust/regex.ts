// The patterns and replacements of Rust's regex crate, whose syntax is close to Go's.
import { findMatches } from '../../../match/pattern.js';
import { rewrite } from '../../../match/rewrite.js';
import { EMPTY } from '../../../util/bytes.js';
import type { Harness } from '../../kit/harness.js';
import type { RustRule } from './plan.js';

/** In Rust, `^` and `$` match only at the ends of the text. */
const WHOLE_TEXT = '(?-m)';

/** An error in the pattern is put on `line`. */
export async function matchesRust(
  harness: Harness,
  line: number,
  pattern: string,
  text: Buffer,
): Promise<boolean> {
  const { signal } = harness.test;
  try {
    // An error then quotes the pattern as it was written.
    await findMatches(pattern, EMPTY, 'any', signal);
    return (await findMatches(WHOLE_TEXT + pattern, text, 'any', signal)).count > 0;
  } catch (error) {
    harness.step(line);
    throw error;
  }
}

export async function replaceRust(harness: Harness, rule: RustRule, text: Buffer): Promise<Buffer> {
  const { line, pattern, replacement } = rule;
  if (!(await matchesRust(harness, line, pattern, text))) return text;
  return rewrite('replaceAll', [text, WHOLE_TEXT + pattern, piecesOf(replacement)], harness.test);
}

/** `$$` is a dollar sign, and `$name` or `${name}` is a group, which is empty if there is none such. */
function piecesOf(replacement: string): string[] {
  const pieces: string[] = [];
  let text = '';
  for (const [whole, bare, braced] of replacement.matchAll(/\$\$|\$(\w+)|\$\{(\w+)\}|[^$]+|\$/g)) {
    const group = bare ?? braced;
    if (group === undefined) text += whole === '$$' ? '$' : whole;
    else {
      pieces.push(text, group);
      text = '';
    }
  }
  return [...pieces, text];
}
