// Reads a cram file into commands, each with the lines that it must print.
import { LF } from '../../util/bytes.js';
import { plural } from '../../util/text.js';
import type { ExpectedLine } from '../kit/align.js';
import type { Harness } from '../kit/harness.js';
import { eachIndex, lineList, textLines } from '../kit/line-list.js';
import type { Exchange } from '../kit/transcript.js';
import { duneProjectOf } from './dune-project.js';
import { cramExpectedLine, hasSuffix, isPattern } from './lines.js';
import { mercurialNote, refuseDirective } from './mercurial.js';

const SPACE = 0x20;
/** A prompt after anything that looks like an indent, such as the no-break spaces of a web page. */
const PROMPT = /^([\s\u200b]+)([$>])\s/;

export interface CramCommand extends Exchange {
  script: string;
  /** Its output is compared as dune does. A command that uses a suffix of cram's is compared as cram does. */
  isDune: boolean;
}

/** Two spaces, unless no command has that indent. */
export function indentOf(source: Buffer): string {
  let least: number | undefined;
  for (let at = source.indexOf(' $ '); at >= 0 && least !== 2; at = source.indexOf(' $ ', at + 2)) {
    let start = at;
    while (source[start - 1] === SPACE) start--;
    const width = at + 1 - start;
    if (start === 0 || source[start - 1] === LF) least = width === 2 ? 2 : Math.min(width, least ?? width);
  }
  return ' '.repeat(least ?? 2);
}

export async function parseCram(
  harness: Harness,
  indent: string,
  isDune = duneProjectOf(harness.task.path) !== undefined,
): Promise<CramCommand[]> {
  const { test } = harness;
  const lines = textLines(harness.source);
  const commands: (Omit<CramCommand, 'expected'> & { count: number })[] = [];
  let open: (typeof commands)[number] | undefined;
  let hasCr = false;
  await eachIndex(0, lines.length, test.signal, (index): undefined => {
    const line = index + 1;
    const source = lines.at(index) ?? '';
    const text = source.slice(indent.length);
    if (!hasCr && source.endsWith('\r') && source.startsWith(indent)) {
      hasCr = true;
      harness.hint(
        `the file has mixed line endings, so the CR that ends line ${line} is part of its text; save it with LF or CRLF throughout`,
      );
    }
    if (!source.startsWith(indent)) {
      if (!isDune) refuseDirective(harness, line, source);
      warnOfProse(harness, line, source, indent, open?.count === 0);
      open = undefined;
    } else if (text.startsWith('$ ')) {
      commands.push((open = { line, lastLine: line, script: `${text.slice(2)}\n`, count: 0, isDune }));
    } else if (!open) {
      const hint = 'output goes directly under its command, and an empty line of output needs the indent too';
      throw harness.syntaxError(line, `this indented line belongs to no command${mercurialNote(text)}`, hint);
    } else if (isDune ? open.count > 0 || !/^>(?: |$)/.test(text) : !text.startsWith('> ')) {
      open.count++;
      open.isDune &&= !hasSuffix(text);
    } else if (open.count > 0) {
      const hint = 'to expect output that starts with >, write \\x3e and end the line with (esc)';
      throw harness.syntaxError(line, 'a command cannot continue after its output', hint);
    } else {
      open.script += `${text.slice(2)}\n`;
      open.lastLine = line;
    }
  });

  // Only patterns are kept, because they remember their errors.
  const patterns = new Map<number, ExpectedLine>();
  const expectedOn = (line: number, isLiteral: boolean): ExpectedLine => {
    const text = lines.at(line - 1)?.slice(indent.length) ?? '';
    if (isLiteral) return { line, text, matches: (actual) => actual === text };
    const expected = patterns.get(line) ?? cramExpectedLine(line, text, test.signal);
    if (isPattern(expected.text)) patterns.set(line, expected);
    return expected;
  };
  return commands.map(({ count, ...command }) => ({
    ...command,
    expected: lineList(count, (at) => expectedOn(command.lastLine + 1 + at, command.isDune)),
  }));
}

/** A `>` that is indented with spaces alone may be a quotation, so only one with another indent counts. */
function warnOfProse(
  { test }: Harness,
  line: number,
  source: string,
  indent: string,
  mayContinue: boolean,
): void {
  const [, space = '', prompt] = PROMPT.exec(source) ?? [];
  if (!(prompt === '$' || (mayContinue && /[^ ]/.test(space)))) return;
  const code = /[^ \t]/.exec(space)?.[0].charCodeAt(0).toString(16).toUpperCase();
  const odd = code ? `, and this one has U+${code.padStart(4, '0')}` : '';
  const message = `this line is prose, and is not run: a command's indent is ${plural(indent.length, 'space')}${odd}`;
  test.warn({ code: 'never-runs', message }, line);
}
