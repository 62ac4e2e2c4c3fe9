// What cram and ATR share: comparing a command's output with the lines under it, and rewriting those lines.
import { offload } from '../../script/offload.js';
import { toBytes, toText } from '../../txtar/bytes.js';
import type { Harness } from '../harness.js';
import { align, type Expectation, matchingPrefix, type Row } from './align.js';

export interface Exchange {
  /** The command's first line, and its last. */
  line: number;
  lastLine: number;
  expected: Expectation[];
}

export interface Reply {
  streams: Buffer[];
  /** The streams as the format writes them, without the indent. */
  render(streams: Buffer[]): string[];
  /** The line of the file that expects an output line, if one can. */
  spell(actual: string): string | undefined;
  /** Words a difference better than "differs" does. `index` is that of the first line that does not match. */
  explain?(actual: string[], index: number): string | undefined;
}

export class Transcript {
  readonly lines: string[];
  private readonly dropped = new Set<number>();
  private readonly addedAfter = new Map<number, string[]>();

  constructor(private readonly harness: Harness) {
    this.lines = toText(harness.source).split('\n');
  }

  /** Starts the log's entry for a line. */
  step(line: number): void {
    this.harness.step(line, this.lines[line - 1]?.trim() ?? '');
  }

  /** Ends the test at a line that is not understood. */
  refuse(line: number, error: Error): never {
    this.step(line);
    throw error;
  }

  /** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
  async check(exchange: Exchange, reply: Reply): Promise<boolean> {
    const { harness } = this;
    const { state } = harness;
    const { expected } = exchange;
    const streams = await Promise.all(reply.streams.map((stream) => this.normalize(stream)));
    const actual = reply.render(streams);
    const index = await matchingPrefix(expected, actual);
    if (index === expected.length && index === actual.length) return true;

    // Before it is rendered, because an escaped secret would not be recognised.
    const redacted = streams.map((stream) => state.log.settings.redactor.bytes(stream));
    const hasSecret = redacted.some((stream, at) => stream !== streams[at]);
    const rows = await align(expected, hasSecret ? reply.render(redacted) : actual, state.signal);
    const obstacle = hasSecret ? 'the output holds a secret' : this.obstacleTo(rows, reply);
    if (state.update && !obstacle) {
      this.accept(exchange, rows, reply);
      return true;
    }

    const unmet = expected[index];
    // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
    const fitted = rows.flatMap((row) =>
      row.actual === undefined ? [] : (row.expected?.text ?? row.actual),
    );
    const { evidence, hints = [] } = await harness.difference(
      joined(expected.map(({ text }) => text)),
      joined(fitted),
      `under line ${exchange.lastLine}`,
      'output',
    );
    if (unmet) this.step(unmet.line);
    const plain = !unmet
      ? 'the command printed more than is expected'
      : index < actual.length
        ? 'the output differs from this line'
        : 'the output ended before this line';
    harness.fail(unmet?.line ?? exchange.line, {
      message: unmet?.fault?.message ?? reply.explain?.(actual, index) ?? plain,
      evidence,
      hints: [
        ...(unmet?.fault?.hints ?? []),
        ...hints,
        ...(obstacle ? [`update cannot accept this output: ${obstacle}`] : []),
      ],
      updatable: obstacle ? undefined : true,
    });
    return false;
  }

  /** Hands what was accepted to the harness. */
  finish(): void {
    if (this.dropped.size + this.addedAfter.size === 0) return;
    const lines = this.lines.flatMap((text, at) =>
      (this.dropped.has(at + 1) ? [] : [text]).concat(this.addedAfter.get(at + 1) ?? []),
    );
    // Without a final newline, an empty last line would be lost.
    if (this.lines.at(-1) !== '') lines.push('');
    this.harness.revise(toBytes(lines.join('\n')));
  }

  /** The work directory keeps its name: these files match it as an absolute path, and pass it on. */
  private async normalize(stream: Buffer): Promise<Buffer> {
    const { options, state } = this.harness;
    let text = stream;
    for (const { pattern, replacement } of options.normalize)
      text = await offload('replaceAll', [text, pattern, replacement], state.signal);
    return text;
  }

  private obstacleTo(rows: Row[], reply: Reply): string | undefined {
    for (const { expected, actual } of rows) {
      if (expected && actual === undefined && (expected.captures || expected.fault))
        return `it would remove the ${expected.captures ? 'capture' : 'pattern'} on line ${expected.line}`;
      if (expected || actual === undefined) continue;
      if (!this.harness.canStore(toBytes(actual))) return 'it names the work directory; write a pattern';
      if (reply.spell(actual) === undefined) return "a line would be read as the format's own syntax";
    }
    return undefined;
  }

  private accept({ lastLine }: Exchange, rows: Row[], reply: Reply): void {
    let anchor = lastLine;
    for (const { expected, actual } of rows) {
      if (expected) {
        anchor = expected.line;
        if (actual === undefined) this.dropped.add(anchor);
      } else {
        const added = this.addedAfter.get(anchor) ?? [];
        added.push(reply.spell(actual ?? '') ?? '');
        this.addedAfter.set(anchor, added);
      }
    }
  }
}

function joined(lines: string[]): Buffer {
  return toBytes(lines.map((line) => `${line}\n`).join(''));
}
