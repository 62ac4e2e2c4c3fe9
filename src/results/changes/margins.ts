// Finds what a format puts before each line of expected text, which is no part of that text.
import { lineStart } from '../../util/bytes.js';
import { oncePer } from '../../util/once-per.js';

/** This gives the margin of the text after a line, or undefined if the line does not set one. */
export type MarginRule = (line: string) => string | undefined;

const PROMPT = /^([ \t>]*)\$\s/;
const MARKER = /^-- (.+) --\r?\n$/;
const MAX_READ = 300;

/** In a transcript, output has the indent of the `$` above it. In a script, a quoted section has `>`. */
export function marginRule(format: string | undefined, source: Buffer): MarginRule | undefined {
  if (format === 'cram' || format === 'markdown') return (line) => PROMPT.exec(line)?.[1];
  if (format !== 'txtar') return undefined;
  return (line) => {
    const name = MARKER.exec(line)?.[1]?.trim();
    return name === undefined ? undefined : quotedNames(source).has(name) ? '>' : '';
  };
}

export function marginBefore(source: Buffer, offset: number, rule: MarginRule): string | undefined {
  for (let end = offset; end > 0;) {
    const start = lineStart(source, end - 1);
    const margin = rule(source.toString('utf8', start, Math.min(end, start + MAX_READ)));
    if (margin !== undefined) return margin;
    end = start;
  }
  return undefined;
}

const quotedNames = oncePer((source: Buffer): Set<string> => {
  const lines = source.toString().match(/(?<=^[ \t]*unquote ).*/gm) ?? [];
  return new Set(lines.flatMap((line) => line.replaceAll('$WORK/', '').trim().split(/\s+/)));
});
