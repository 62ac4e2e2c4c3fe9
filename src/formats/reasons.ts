// Says why a file has its format, for a failure that may only mean that it has another.
import type { Code } from '../util/codes.js';
import { type Diagnostic, withHints } from '../util/diagnostic.js';
import { candidateOf, type DetectionOptions } from './detect.js';
import { type Candidate, hasConsoleFence, isMarkdownByName, isScriptByName } from './detectors.js';
import type { Task } from './format.js';
import type { FormatName } from './index.js';

/** What a file gives that cannot be read as its format, or lacks what the format needs. */
const MISREAD: Code[] = ['syntax', 'nothing-to-run', 'unknown-command', 'invalid-option'];

const byName = ({ extension }: Candidate): string => `its name ends in ${extension}`;

/** Each follows "because", and describes the format's entry in the list. */
const REASONS: Record<FormatName, (file: Candidate) => string> = {
  txtartesting: () => 'it has a section input, output or error, and no script',
  txtar: (file) =>
    isMarkdownByName(file)
      ? 'it has no fenced block, and its lines look like commands'
      : 'no other format fits it',
  agreement: () => 'the reference option is set',
  paired: () => 'the command option is set and its folder is called testcases',
  insta: byName,
  atr: (file) => `${byName(file)} and it starts with $, ! or *`,
  cram: (file) => byName(file) + (file.extension === '.t' ? ' and it has an indented $ line' : ''),
  whiley: (file) => `${byName(file)} and it has === and >>> lines`,
  'rust-lit': () => "it has RUN: with @file, or with CHECK lines and nothing of LLVM's",
  'llvm-lit': () => 'it contains RUN:',
  jq: (file) => `${byName(file)} and it has no RUN line`,
  typescript: (file) =>
    file.preset
      ? `the preset option is ${file.preset}`
      : `the command option is set and ${file.extension.includes('ts') ? byName(file) : 'it has a // @filename: or //// line'}`,
  ui: ({ preset }) => (preset ? `the preset option is ${preset}` : 'the command option is set'),
  markdown: byName,
};

/** Adds the reason to the first failure that it may explain. */
export function withFormatHint<T extends Diagnostic>(
  failures: readonly T[],
  format: FormatName,
  { path, source }: Task,
  options: DetectionOptions & { format?: FormatName },
): readonly T[] {
  if (failures.length === 0) return failures;
  const file = candidateOf(path, source, options);
  if (format === 'txtar' && (options.format ?? isScriptByName(file.path))) return failures;
  // A page that only mentions RUN: fails in any way at all.
  const isPage = !options.format && format !== 'markdown' && isMarkdownByName(file) && hasConsoleFence(file);
  const first = failures.find(({ code }) => isPage || MISREAD.includes(code));
  const hint = options.format
    ? `the file was read as ${format}, because the format option says so`
    : `the file was read as ${format}, because ${REASONS[format](file)}; to override that, ${isPage ? 'set the format option to markdown' : 'set the format option'}`;
  return failures.map((failure) =>
    failure === first ? { ...failure, ...withHints(failure, [hint]) } : failure,
  );
}
