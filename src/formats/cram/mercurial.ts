// Names the syntax that Mercurial's runner adds to cram's, which txtest does not obey.
import type { Harness } from '../kit/harness.js';

const FEATURES = String.raw`(?:[ \t]+[\w.+-]+)+\s*$`;
const DIRECTIVE = new RegExp(
  String.raw`^#(?:(?:require|if)(?=${FEATURES})|testcases(?=\s+\S)|(?:else|endif)(?=\s*$))`,
);

/** Read as prose, a directive would let a test pass on commands or cases that its author did not mean to run. */
export function refuseDirective(harness: Harness, line: number, text: string): void {
  const name = DIRECTIVE.exec(text)?.[0];
  if (!name) return;
  // A sentence may start so too.
  if (name === '#if' && text.trim().split(/\s+/).length > 2 && !harness.source.includes('\n#endif')) return;
  throw harness.syntaxError(
    line,
    `${name} is a directive of Mercurial's test runner, which txtest does not support`,
    name === '#testcases'
      ? 'use variants to run a test once for each set of variables'
      : 'write the condition in shell; exit 80 skips the test',
    'if the line is prose, put a space after the #',
  );
}

/** Ends the message about an expected line that was not met. To cram these are output, so they cannot be refused. */
export function mercurialNote(text: string): string {
  const marker = /^>>>(?= )|(?<= )\((?:\?|[\w. -]{1,200} !)\)$/.exec(text)?.[0];
  return marker ? `; its ${marker} is plain text, because Mercurial's syntax is not supported` : '';
}
