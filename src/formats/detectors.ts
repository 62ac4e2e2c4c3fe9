// The detectors of formats that are too long for its entry in the list. Every run loads these, so they stay small.
import { isBlank, roughWords } from '../script/syntax/words.js';
import { BUILT_IN_COMMANDS, LATER_COMMANDS } from '../script/vocabulary.js';
import { parse } from '../txtar/archive.js';
import { TestError } from '../util/errors.js';

/** A file whose format is to be told. */
export interface Candidate {
  /** Absolute. */
  path: string;
  /** The name of the folder that it is in. */
  folder: string;
  /** In lower case, with the dot. */
  extension: string;
  source: Buffer;
  /** The source, with a character for each byte. */
  text: string;
  /** Whether the options of those names are set. */
  preset?: string;
  hasCommand: boolean;
  hasReference: boolean;
}

const PERL = /^#!.*perl|^use (?:strict|warnings|Test::\w+)\b/m;
const INDENTED_COMMAND = /^ +\$ /m;
/** Not the end of a longer word, such as DRY-RUN. */
const RUN_LINE = /(?<!\w-?)RUN:.*/g;

/** Whether it runs or checks something, so that to take it for prose could turn a failure into a pass. */
function isScriptLine(line: string): boolean {
  const [name = '', ...args] = roughWords(line);
  const command =
    args.length > 0 && !Object.hasOwn(LATER_COMMANDS, name) ? BUILT_IN_COMMANDS.get(name) : undefined;
  return command !== undefined && (name === 'stdin' || command.role === 'checks' || !('run' in command));
}

export function unrecognised(why: string): TestError {
  return new TestError('unknown-format', `the file's format is not recognised: ${why}`, {
    hints: ['name one with the format option'],
  });
}

/** The lines that would run if the source were a txtar script. */
export function scriptLines(source: Buffer): string[] {
  const lines = parse(source).comment.toString('latin1').split('\n');
  return lines.filter((line) => !isBlank(line));
}

/** What the default search finds. Neither its text nor the options of other suites make it anything else. */
export function isScriptByName(file: string): boolean {
  return /\.txtar$/i.test(file) || /[\\/]testdata[\\/]scripts?[\\/].*\.txt$/s.test(file);
}

export function isRustPreset(preset: string | undefined): preset is 'rustc' | 'clippy' {
  return preset === 'rustc' || preset === 'clippy';
}

/** Without a command, only a file that would otherwise pass as a script of no lines. */
export function isTxtartesting({ extension, source, hasCommand }: Candidate): boolean {
  const names = ['input', 'output', 'error'];
  const telling = hasCommand ? names : names.slice(1);
  if (extension !== '.txtar' || !telling.some((name) => source.includes(`-- ${name} --`))) return false;
  const lines = scriptLines(source);
  // With a misspelt section, it would pass as a script of no lines.
  if (hasCommand && lines.length === 0) return true;
  const { sections } = parse(source);
  const fits =
    sections.every(({ name }) => names.includes(name)) && sections.some(({ name }) => name !== 'input');
  return fits && (hasCommand ? !lines.some(isScriptLine) : lines.length === 0);
}

export function isAtr({ extension, text }: Candidate): boolean {
  if (extension !== '.t') return false;
  let first = '';
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    if (line.replace(/<#.*?#>/g, '').trim() === '') continue;
    first = line;
    break;
  }
  // cram's prose may start with a bullet.
  return first.startsWith('$ ') || (/^[!*] /.test(first) && !INDENTED_COMMAND.test(text));
}

/** Throws for any other .t file. */
export function isCram({ extension, text }: Candidate): boolean {
  if (extension !== '.t') return extension === '.cram';
  if (PERL.test(text)) throw unrecognised('it is Perl');
  // cram skips an empty file.
  if (INDENTED_COMMAND.test(text) || text === '') return true;
  throw unrecognised('it has no command of cram or ATR');
}

/** Of either kind. */
export function isLit({ extension, source, text }: Candidate): boolean {
  if (text.search(RUN_LINE) < 0) return false;
  if (extension !== '.txt') return true;
  // In a script, RUN: is far more likely to be a pattern or a section's content.
  return parse(source).sections.length === 0 && !scriptLines(source).some(isScriptLine);
}

export function isRustLit(file: Candidate): boolean {
  if (!isLit(file)) return false;
  const runs = file.text.match(RUN_LINE)?.join('\n') ?? '';
  if (/@file\b|@\w*tempfile/.test(runs)) return true;
  // LLVM's lit ignores CHECK lines that no FileCheck reads, and the test would pass without them.
  return !/%[sStT{]|FileCheck/.test(runs) && /CHECK(?:-NEXT)?:/.test(file.text);
}

export function isMarkdownByName({ extension }: Candidate): boolean {
  return extension === '.md' || extension === '.markdown';
}

/** A guess, for a hint. Only the format's parser knows. */
export function hasConsoleFence({ text }: Candidate): boolean {
  return /(?:```|~~~) *console\s/i.test(text);
}

/** A txtar script stays one under any name. It has no fence before its sections, and starts with a command's name. */
export function isMarkdown(file: Candidate): boolean {
  if (!isMarkdownByName(file)) return false;
  const { comment, sections } = parse(file.source);
  if (/^[ \t>*+.)\d-]*(?:```|~~~)/m.test(comment.toString('latin1'))) return true;
  const lines = scriptLines(file.source);
  const names = lines.map((line) => roughWords(line)[0] ?? '');
  const isName = (name = ''): boolean => /^[a-z$]/.test(name);
  if (!isName(names[0])) return true;
  if (names.some((name) => BUILT_IN_COMMANDS.has(name)) || sections.length > 0) return false;
  // It may have only a project's own commands.
  return !names.every(isName) || lines.some((line) => /\w[.:!?]$/.test(line));
}
