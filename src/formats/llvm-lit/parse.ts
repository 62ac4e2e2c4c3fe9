// Reads the directives of an LLVM lit test, and joins those that are continued.
import { TestError } from '../../util/errors.js';
import type { Harness } from '../kit/harness.js';
import { type Directive, noRunLine, scan, warnOfMistyped } from '../kit/lit-directives.js';
import { isTrue } from './conditions.js';

const MARKER = /(RUN|DEFINE|REDEFINE|REQUIRES|UNSUPPORTED|XFAIL|ALLOW_RETRIES|END(?=\.))(?:(?<=END)\.|:)/;

interface LitTest {
  /** RUN, DEFINE and REDEFINE, each on the line where it starts. */
  script: Directive[];
  /** One for each expression of REQUIRES, UNSUPPORTED and XFAIL. */
  conditions: Directive[];
  retries: number;
}

export function parseTest(harness: Harness): LitTest {
  const script: Directive[] = [];
  const conditions: Directive[] = [];
  let retries: number | undefined;
  const lines = linesBeforeEnd(harness);
  warnOfMistyped(harness, lines);
  for (const directive of scan(lines, MARKER)) {
    const { keyword, text } = directive;
    harness.reading(directive.line, () => {
      if (keyword === 'ALLOW_RETRIES') retries = parseRetries(text, retries);
      else if (keyword === 'RUN' || keyword.endsWith('DEFINE')) addToScript(script, directive);
      else if (keyword !== 'END') addConditions(conditions, directive);
    });
  }
  if (!script.some(({ keyword }) => keyword === 'RUN')) throw noRunLine();
  for (const directive of [...script, ...conditions]) {
    const { keyword, text } = directive;
    harness.reading(directive.line, () => {
      if (isOpen(directive))
        throw new TestError('syntax', `${keyword} ends in \\, but no ${keyword} line continues it`);
      // A malformed one must not hide behind another that decides first.
      if (!/RUN|DEFINE/.test(keyword) && (keyword !== 'XFAIL' || text !== '*')) isTrue(text, []);
    });
  }
  return { script, conditions, retries: retries ?? 0 };
}

function linesBeforeEnd({ test, lines }: Harness): string[] {
  const directives = scan(lines, MARKER);
  const end = directives.find(({ keyword, text }) => keyword === 'END' && text.trim() === '');
  if (!end) return lines;
  const lost = directives.find(({ line, keyword }) => line > end.line && keyword === 'RUN');
  // lit looks for no word boundary, so a sentence that ends in BACKEND. is one.
  if (lost && /\wEND\.$/.test(end.source))
    test.warn(
      { code: 'never-runs', message: `this line is not run, because line ${end.line} ends in END.` },
      lost.line,
    );
  return lines.slice(0, end.line - 1);
}

function isOpen({ text }: Directive): boolean {
  return text.endsWith('\\');
}

function addToScript(script: Directive[], directive: Directive): void {
  const { keyword, line } = directive;
  const text = directive.text
    .trimEnd()
    .replace(/%\(line(?: *([+-]) *(\d+))?\)/g, (_, sign: string = '+', offset: string = '0') =>
      String(line + Number(sign + offset)),
    );
  const last = script.at(-1);
  if (last?.keyword !== keyword || !isOpen(last)) {
    script.push({ ...directive, text });
    return;
  }
  if (keyword !== 'RUN' && text === '')
    throw new TestError('syntax', `the continuation of ${keyword} is empty`);
  const start = last.text.slice(0, -1);
  last.text = keyword === 'RUN' ? start + text : `${start.trimEnd()} ${text.trimStart()}`;
  last.source = `${last.source.slice(0, -1).trimEnd()} ${directive.text.trim()}`;
}

function addConditions(conditions: Directive[], directive: Directive): void {
  for (const item of directive.text.split(',')) {
    const text = item.trim();
    if (text === '') continue;
    const last = conditions.findLast(({ keyword }) => keyword === directive.keyword);
    if (last && last.line < directive.line && isOpen(last)) last.text = last.text.slice(0, -1) + text;
    else conditions.push({ ...directive, text });
  }
}

function parseRetries(text: string, earlier: number | undefined): number {
  if (earlier !== undefined) throw new TestError('syntax', 'a test may have only one ALLOW_RETRIES');
  if (!/^\d+$/.test(text.trim())) throw new TestError('syntax', 'ALLOW_RETRIES needs a whole number');
  return Number(text);
}
