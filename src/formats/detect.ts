// Tells a file's format from its name, and then from its content.
import path from 'node:path';
import { ScriptError } from '../script/errors.js';
import { isBlank } from '../script/words.js';
import { parse } from '../txtar/archive.js';
import type { FormatOptions } from './format.js';
import type { FormatName } from './index.js';

/** Throws for a file that is not understood, which must never pass. */
export function detectFormat(
  file: string,
  source: Buffer,
  { command, reference }: Pick<FormatOptions, 'command' | 'reference'>,
): FormatName {
  // A script from standard input has no name to go by.
  const ending = path.basename(file) === '<stdin>' ? '.txtar' : path.extname(file).toLowerCase();
  if (ending === '.txtar') return isTxtartesting(source, command) ? 'txtartesting' : 'txtar';
  if (reference) return 'agreement';
  if (command && path.basename(path.dirname(file)) === 'testcases') return 'paired';
  if (ending === '.snap') return 'insta';

  const text = source.toString('latin1');
  if (ending === '.t') return transcriptFormat(text);
  if (ending === '.test' && /^===.*\n>>> /m.test(text)) return 'whiley';
  // In an archive, RUN: is far more likely to be a section's content.
  if (text.includes('RUN:') && !(ending === '.txt' && parse(source).sections.length > 0))
    return litFormat(text);
  if (ending === '.test') return 'jq';
  if (command)
    return /^\.[cm]?tsx?$/.test(ending) || /^\/\/\s*@filename:|^\/\/\/\/(?!\/)/im.test(text)
      ? 'typescript'
      : 'ui';
  if (
    ending !== '.txt' &&
    ending !== '' &&
    parse(source).comment.toString('latin1').split('\n').every(isBlank)
  ) {
    throw unrecognised('it has no script and no RUN line');
  }
  return 'txtar';
}

/** Without a command, only a file that would otherwise pass as a script of no lines. */
function isTxtartesting(source: Buffer, command: string | undefined): boolean {
  const names = ['input', 'output', 'error'];
  if (!names.slice(command ? 0 : 1).some((name) => source.includes(`-- ${name} --`))) return false;
  const { comment, sections } = parse(source);
  const lines = comment.toString('latin1').split('\n');
  // With a misspelt section, it would pass as a script of no lines.
  if (command && lines.every(isBlank)) return true;
  const fits =
    sections.every(({ name }) => names.includes(name)) && sections.some(({ name }) => name !== 'input');
  return (
    fits &&
    (command ? !lines.some((line) => /^\s*(?:[!?] +)?(?:exec|cmp|stdin) /.test(line)) : lines.every(isBlank))
  );
}

function transcriptFormat(text: string): FormatName {
  if (/^#!.*perl|^use (?:strict|warnings|Test::\w+)\b/m.test(text)) throw unrecognised('it is Perl');
  const first = text.split('\n').find((line) => line.replace(/<#.*?#>/g, '').trim() !== '') ?? '';
  const hasIndented = /^ +\$ /m.test(text);
  if (first.startsWith('$ ') || (/^[!*] /.test(first) && !hasIndented)) return 'atr';
  // cram skips an empty file.
  if (hasIndented || text === '') return 'cram';
  throw unrecognised('it has no command of cram or ATR');
}

function litFormat(text: string): FormatName {
  const runs = text.match(/RUN:.*/g)?.join('\n') ?? '';
  if (/@file\b|@\w*tempfile/.test(runs)) return 'rust-lit';
  if (/%[sStT{]|FileCheck/.test(runs)) return 'llvm-lit';
  // LLVM's lit ignores CHECK lines that no FileCheck reads, and the test would pass without them.
  return /CHECK(?:-NEXT)?:/.test(text) ? 'rust-lit' : 'llvm-lit';
}

function unrecognised(why: string): ScriptError {
  return new ScriptError(`the file's format is not recognised: ${why}`, {
    hints: ['name one with the format option'],
  });
}
