// What cram and ATR share: comparing a command's output with the lines under it, and rewriting those lines.
import type { Diagnostic } from '../../util/diagnostic.js';
import { align, type ExpectedLine, matchingPrefix, type Row } from './align.js';
import type { Harness, LineReplacement } from './harness.js';
import { applyRules } from './normalize.js';

export interface Exchange {
  /** The command's first line, and its last. */
  line: number;
  lastLine: number;
  expected: ExpectedLine[];
}

interface Reply {
  streams: Buffer[];
  /** The streams as the format writes them, without the indent. */
  render(streams: Buffer[]): string[];
  /** The line of the file that expects an output line, if one can. */
  spell(actual: string): string | undefined;
  /** Words a difference better than "differs" does. `index` is that of the first line that does not match. */
  explain(actual: string[], index: number): string | undefined;
}

/** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
export async function checkReply(harness: Harness, exchange: Exchange, reply: Reply): Promise<boolean> {
  const { test } = harness;
  const { expected } = exchange;
  // The work directory keeps its name: these files match it as an absolute path, and pass it on.
  const streams = await Promise.all(reply.streams.map((stream) => applyRules(harness, stream)));
  const actual = reply.render(streams);
  const index = await matchingPrefix(expected, actual);
  if (index === expected.length && index === actual.length) return true;

  // Before it is rendered, because an escaped secret would not be recognised.
  const redacted = streams.map((stream) => test.redact(stream));
  const shown = redacted.every((stream, at) => stream === streams[at]) ? actual : reply.render(redacted);
  const rows = await align(expected, shown, test.signal);
  // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
  const fitted = rows.flatMap((row) => (row.actual === undefined ? [] : (row.expected?.text ?? row.actual)));
  const written = expected.map(({ text }) => text);
  const { evidence, hints = [] } = await harness.difference(
    written,
    fitted,
    `under line ${exchange.lastLine}`,
    'output',
  );
  const unmet = expected[index];
  const plain = !unmet
    ? 'the command printed more than is expected'
    : index < actual.length
      ? 'the output differs from this line'
      : 'the output ended before this line';
  const why: Diagnostic = {
    code: unmet?.error?.code ?? 'mismatch',
    endLine: unmet ? undefined : exchange.lastLine,
    ifSecret: unmet?.error?.ifSecret,
    message: unmet?.error?.message ?? reply.explain(actual, index) ?? plain,
    evidence,
    hints: [...(unmet?.error?.hints ?? []), ...hints],
  };
  return harness.acceptOrFail(
    [{ line: unmet?.line ?? exchange.line, why }],
    editsFor(exchange, rows, reply),
    streams,
  );
}

/** Lines that match, and comments among them, stay as they are. A string is why there can be no edits. */
function editsFor({ lastLine }: Exchange, rows: Row[], reply: Reply): LineReplacement[] | string {
  const edits: LineReplacement[] = [];
  let anchor = lastLine;
  for (const { expected, actual } of rows) {
    anchor = expected?.line ?? anchor;
    if (actual === undefined) {
      if (expected?.captures || expected?.error)
        return `it would remove the ${expected.captures ? 'capture' : 'pattern'} on line ${anchor}`;
      edits.push({ line: anchor, count: 1, lines: [] });
    } else if (!expected) {
      const text = reply.spell(actual);
      if (text === undefined) return "a line would be read as the format's own syntax";
      edits.push({ line: anchor + 1, count: 0, lines: [text] });
    }
  }
  return edits;
}
