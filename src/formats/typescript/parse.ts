// Splits a TypeScript test case into its files and its options.
import path from 'node:path';
import { toText } from '../../util/bytes.js';
import type { Harness } from '../kit/harness.js';

export interface Unit {
  name: string;
  /** The line of the test that names it. */
  line: number;
  content: string;
  /** For each line of the content, its line in the test. */
  origins: number[];
}

export interface CompilerOption {
  line: number;
  name: string;
  value: string;
}

const OPTION = /^\/\/\s*@(\w+)\s*:(.*)/s;
const MARKER = /\/\*[\w$]*\*\/|\[\||\|\]|\{\|(?:(?!\{\|).)*?\|\}/g;

export function parseCase(harness: Harness): { units: Unit[]; options: CompilerOption[] } {
  // The empty text after a final newline belongs to the last file.
  const lines = toText(harness.source).split('\n');
  const isFourslash = usesFourSlashes(lines);
  const files = [{ name: path.basename(harness.task.path), line: 1, origins: [] as number[] }];
  const options: CompilerOption[] = [];
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    const [, name, value = ''] = OPTION.exec(text) ?? [];
    const origins = files.at(-1)?.origins ?? [];
    if (name?.toLowerCase() === 'filename') {
      files.push({ name: insideWork(value.trim()), line, origins: [] });
    } else if (name) {
      options.push({ line, name, value: value.trim() });
    } else if (isFourslash ? text.startsWith('////') : text !== '' || origins.length > 0) {
      origins.push(line);
    } else if (isCode(text)) {
      const hint = 'only the //// lines, comments and options of such a case can be run';
      throw harness.syntaxError(line, "fourslash assertions need the compiler's internals", hint);
    }
  }

  const units = files.map((file): Unit => {
    const own = file.origins.map((line) => lines[line - 1] ?? '');
    return { ...file, content: isFourslash ? fourslashContent(own) : own.join('\n') };
  });
  if (units.length > 1 && !(isFourslash && units[0]?.origins.length)) {
    const { content = '', origins = [] } = units.shift() ?? {};
    const bare = content.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/[^\n]/g, ''));
    const stray = origins[bare.split('\n').findIndex(isCode)];
    if (stray) throw harness.syntaxError(stray, 'this comes before the first @filename, so it is in no file');
  }
  const names = new Set<string>();
  for (const { name, line } of units) {
    if (names.has(name)) throw harness.syntaxError(line, `there is already a file called ${name}`);
    names.add(name);
  }
  return { units, options };
}

/** Cases are written for a file system of their own, whose root the work directory stands for. */
export function insideWork(name: string): string {
  return path.posix.normalize(name.replaceAll('\\', '/').replace(/^(?:[a-z]:)?\/+/i, ''));
}

/** In an ordinary case, a line that starts with four slashes is a comment among code. */
export function usesFourSlashes(lines: string[]): boolean {
  if (!lines.some((line) => /^\/{4}(?!\/)/.test(line))) return false;
  const sign = /^\/\/\/ *<reference .*fourslash\.ts|^\s*(?:verify|goTo|edit|format)\./;
  return !lines.some(isCode) || lines.some((line) => sign.test(line));
}

function isCode(line: string): boolean {
  return line.trim() !== '' && !line.trimStart().startsWith('//');
}

function fourslashContent(lines: string[]): string {
  const bare = lines.map((line) => line.slice('////'.length));
  const indent = bare.every((line) => line === '' || line.startsWith(' ')) ? 1 : 0;
  return bare.map((line) => line.slice(indent).replace(MARKER, '')).join('\n');
}
