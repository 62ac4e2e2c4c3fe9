// Outlines the formats in which each command is followed by its output.
import { TestError } from '../../util/errors.js';
import { parseAtr } from '../atr/parse.js';
import { isPattern } from '../cram/lines.js';
import { indentOf, parseCram } from '../cram/parse.js';
import { findBlocks } from '../markdown/blocks.js';
import { SKIPPED } from '../markdown/lines.js';
import { readTranscript } from '../markdown/transcript.js';
import { countMatches, linesMatching, readerOf } from './reader.js';
import type { OutlinedCheck, OutlinedFile, OutlineParts } from './types.js';

interface OutlinedExchange {
  line: number;
  lastLine: number;
  script: string;
  /** How many lines of output follow. */
  count: number;
  strictness?: number;
}

/** A shell that exits with this status skips the test. */
const SKIPPING = /\bexit 80\b/;
const REGEXP_WILDCARD = /[*+?]|\{\d*,\d*\}/g;

export async function outlineCram(file: OutlinedFile): Promise<Partial<OutlineParts>> {
  const commands = await parseCram(readerOf(file), indentOf(file.source));
  const exchanges = commands.map((command) => ({ ...command, count: command.expected.length }));
  return { ...partsOf(exchanges), skips: exitsOf(file, exchanges), wildcardsIn: cramWildcards };
}

export function outlineMarkdown(file: OutlinedFile): Partial<OutlineParts> {
  const commands = findBlocks(readerOf(file)).flatMap((block) =>
    block.kind === 'file'
      ? []
      : readTranscript(block.lines, block.line + 1).map((command) => ({
          ...command,
          count: command.output.length + command.blanks,
          isSetup: block.kind === 'setup',
          isSkipped: command.output[0]?.trimEnd() === SKIPPED && !command.script.includes(SKIPPED),
        })),
  );
  if (commands.length === 0 && !/<!--[^>]*skip/.test(file.source.toString('latin1')))
    throw new TestError('nothing-to-run', 'the file has no console block to run');
  return {
    ...partsOf(commands.filter(({ isSetup, isSkipped }) => !isSetup && !isSkipped)),
    skips: [
      ...exitsOf(file, commands),
      ...commands.filter(({ isSkipped }) => isSkipped).map(({ lastLine }) => lastLine + 1),
      ...linesMatching(file.lines, /<!--\s*(?:txtest:?\s*)?skip\b/i),
    ],
    wildcardsIn: (text) =>
      cramWildcards(text) + countMatches(text, /\[\.\.\]|^[\s>]*(?:\.\.\.|\? failed)\s*$/g),
  };
}

export async function outlineAtr(file: OutlinedFile): Promise<Partial<OutlineParts>> {
  const commands = await parseAtr(readerOf(file), new Map());
  const exchanges = commands.map(({ line, text, prefix, expected, blanks }) => ({
    line,
    lastLine: line,
    script: text,
    count: (expected.at(expected.length - 1)?.line ?? line) - line + blanks,
    strictness: prefix === '*' ? 0 : 1,
  }));
  return {
    ...partsOf(exchanges),
    skips: linesMatching(file.lines, /^<\.(?:etc|exit)\.>/),
    wildcardsIn: (text) => countMatches(text, /<\.skip\.>|<\?[A-Za-z_]+\?>/g),
  };
}

function partsOf(exchanges: OutlinedExchange[]): Pick<OutlineParts, 'expected' | 'checks'> {
  return {
    expected: exchanges.map(({ line, lastLine, script, count }) => ({
      name: script,
      owner: line,
      line: lastLine + 1,
      count,
    })),
    checks: exchanges.map(({ line, script, strictness = 1 }): OutlinedCheck => ({
      line,
      form: script,
      subject: script,
      strictness,
    })),
  };
}

function exitsOf({ lines }: OutlinedFile, commands: OutlinedExchange[]): number[] {
  return commands.flatMap(({ line, lastLine }) =>
    linesMatching(lines.slice(line - 1, lastLine), SKIPPING).map((at) => line - 1 + at),
  );
}

function cramWildcards(text: string): number {
  return isPattern(text) ? 1 + countMatches(text.replace(/\\./g, ''), REGEXP_WILDCARD) : 0;
}
