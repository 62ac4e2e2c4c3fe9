// Reads a jq test file into its cases, and its values into strict JSON.

export interface JqCase {
  firstLine: number;
  /** That of the program. */
  line: number;
  /** Absent if the file ends before it. */
  program?: string;
  /** The `%%FAIL` line, or one that only starts so. Such a case has no input. */
  directive?: string;
  input?: string;
  /** The values, or the lines of the message. */
  expected: string[];
}

const SEPARATOR = /^[ \t]*(?:#|\r?$)/;
/** jq 1.8 indents the excerpt below a message. In 1.6 the next case may follow the message at once. */
const EXCERPT = /^ {4}/;

export function parseJqFile(source: string[]): JqCase[] {
  // A file with mixed line endings still has its CRs, and no case can need one.
  const lines = source.map((line) => line.replace(/\r$/, ''));
  const cases: JqCase[] = [];
  let at = 0;
  const takeWhile = (fits: (line: string, index: number) => boolean): string[] => {
    const from = at;
    while (at < lines.length && fits(lines[at] ?? '', at - from)) at++;
    return lines.slice(from, at);
  };
  const skipSeparators = (): unknown => takeWhile((text) => SEPARATOR.test(text));

  for (skipSeparators(); at < lines.length; skipSeparators()) {
    const line = at + 1;
    const first = lines[at++] ?? '';
    if (first.startsWith('%%FAIL')) {
      skipSeparators();
      const program = lines[at++];
      cases.push({
        firstLine: line,
        line: program === undefined ? line : at,
        program,
        directive: first,
        expected: takeWhile((text, index) => !SEPARATOR.test(text) && (index === 0 || EXCERPT.test(text))),
      });
    } else {
      const input = lines[at++];
      cases.push({
        firstLine: line,
        line,
        program: first,
        input,
        expected: takeWhile((text) => !SEPARATOR.test(text)),
      });
    }
  }
  return cases;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** One value in jq's looser syntax, as JSON with the numbers that jq would print. Undefined if it is not that. */
export function strictJson(text: string): string | undefined {
  const json = text.replace(/^\ufeff/, '').replace(TOKEN, (token) => {
    if (token.startsWith('"'))
      return token.replace(/[^ -\uffff]/g, (raw) => JSON.stringify(raw).slice(1, -1));
    if (/^[+-]?nan$/i.test(token)) return 'null';
    const spelt = token.replace(/(?<=^[+-]?)inf(?:inity)?$/i, '9e999');
    if (!NUMBER.test(spelt)) return token;
    return String(Math.max(-Number.MAX_VALUE, Math.min(Number(spelt), Number.MAX_VALUE)));
  });
  try {
    JSON.parse(json);
    return json;
  } catch {
    return undefined;
  }
}
