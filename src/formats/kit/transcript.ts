// What cram and ATR share: comparing a command's output with the lines under it, and rewriting those lines.
import { WildcardKeeper } from '../../match/keep-wildcards.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { MAX_FILE } from '../../util/files.js';
import { align, type ExpectedLine, matchingPrefix } from './align.js';
import type { Harness, LineReplacement } from './harness.js';
import { eachIndex, type LineList, LineWriter } from './line-list.js';
import { applyRules } from './normalize.js';

/** Output is kept for the diff up to this far beyond the expected text, which is more than a diff reads. */
const DIFF_MARGIN = 1024 * 1024;

export interface Exchange {
  /** The command's first line, and its last. */
  line: number;
  lastLine: number;
  expected: LineList<ExpectedLine>;
}

interface Reply {
  streams: Buffer[];
  /** The streams as the format writes them, without the indent. */
  render(streams: Buffer[]): LineList;
  indent?: string;
  /** The line of the file that expects an output line, without the indent, if one can. */
  spell(actual: string): string | undefined;
  /** Words a difference better than "differs" does. `index` is that of the first line that does not match. */
  explain(actual: LineList, index: number): string | undefined;
  /** Why `update` must not accept the output, if the exit status shows that the run was not sound. */
  refusal?: string;
  /** The file expects a crash or a program that cannot start, so the shell may well say so. */
  expectsComplaint?: boolean;
}

/** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
export async function checkReply(harness: Harness, exchange: Exchange, reply: Reply): Promise<boolean> {
  const { test } = harness;
  const { expected } = exchange;
  // The work directory keeps its name: these files match it as an absolute path, and pass it on.
  const streams = await Promise.all(reply.streams.map((stream) => applyRules(harness, stream)));
  const actual = reply.render(streams);
  const index = await matchingPrefix(expected, actual, test.signal);
  if (index === expected.length && index === actual.length) return true;

  // Before it is rendered, because an escaped secret would not be recognised.
  const redacted = streams.map((stream) => test.redact(stream));
  const shown = redacted.every((stream, at) => stream === streams[at]) ? actual : reply.render(redacted);
  const written = new LineWriter(harness.source.length + 1);
  await eachIndex(0, expected.length, test.signal, (at) => written.add(expected.at(at)?.text ?? ''));
  const fitted = new LineWriter(written.size + DIFF_MARGIN);
  let cutLines = 0;
  const rewrite = new Rewrite(exchange, reply);
  await align(expected, shown, test.signal, (wanted, at) => {
    // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
    if (at !== undefined && (cutLines > 0 || !fitted.add(wanted?.text ?? shown.at(at) ?? ''))) cutLines++;
    if (rewrite.refusal) return;
    if (wanted) rewrite.pass(wanted, at !== undefined);
    else rewrite.insert(shown.at(at ?? 0) ?? '');
  });
  if (reply.expectsComplaint) streams.forEach((stream) => test.updates.soundness.noteMeant(stream));
  const name = `under line ${exchange.lastLine}`;
  const { evidence, hints = [] } = await harness.difference(
    written.bytes,
    fitted.bytes,
    name,
    'output',
    cutLines,
  );
  const unmet = expected.at(index);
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
    rewrite.refusal ?? rewrite.edits(),
    { output: streams, old: written.bytes },
  );
}

/** The edits to one command's expected lines. Lines that match, and comments among them, stay as they are. */
class Rewrite {
  /** Why there can be no edits. */
  refusal: string | undefined;
  readonly #text = new LineWriter(MAX_FILE);
  /** Each has the text from its `start` to that of the next. */
  readonly #edits: { line: number; count: number; start: number }[] = [];
  readonly #wildcards = new WildcardKeeper();
  #anchor: number;

  constructor(
    { lastLine }: Exchange,
    private readonly reply: Reply,
  ) {
    this.#anchor = lastLine;
    this.refusal = reply.refusal;
  }

  /** Moves past an expected line, and removes it unless it is met. */
  pass({ line, captures, error, pattern }: ExpectedLine, isMet: boolean): void {
    this.#anchor = line;
    if (isMet) {
      this.#wildcards.clear();
      return;
    }
    this.#wildcards.add(pattern?.());
    if (captures || error)
      this.refusal = `it would remove the ${captures ? 'capture' : 'pattern'} on line ${line}`;
    this.#editAt(line).count++;
  }

  insert(actual: string): void {
    const plain = this.reply.spell(actual);
    // A line that the format must escape would not be read as the pattern.
    const kept =
      plain?.endsWith(actual) && !/^\[\d+\]$/.test(actual) ? this.#wildcards.respell(actual) : undefined;
    const text = kept === undefined ? plain : plain?.slice(0, plain.length - actual.length).concat(kept);
    this.#editAt(this.#anchor + 1);
    if (text === undefined) this.refusal = "a line would be read as the format's own syntax";
    else if (!this.#text.add(text, this.reply.indent))
      this.refusal = 'the file would be larger than txtest reads';
  }

  edits(): LineReplacement[] {
    const { bytes } = this.#text;
    return this.#edits.map(({ line, count, start }, at) => ({
      line,
      count,
      lines: bytes.subarray(start, this.#edits[at + 1]?.start),
    }));
  }

  /** Edits that touch become one. */
  #editAt(line: number): { count: number } {
    let edit = this.#edits.at(-1);
    if (!edit || edit.line + edit.count !== line)
      this.#edits.push((edit = { line, count: 0, start: this.#text.size }));
    return edit;
  }
}
