// Tells a file's format by asking each entry of the list in turn.
import path from 'node:path';
import { type Candidate, isRustPreset, isScriptByName, scriptLines, unrecognised } from './detectors.js';
import type { FormatOptions } from './format.js';
import { FORMAT_LIST, type FormatName } from './index.js';

export type DetectionOptions = Pick<FormatOptions, 'preset' | 'command' | 'reference'>;

/** Throws for a file that is not understood, which must never pass. */
export function detectFormat(name: string, source: Buffer, options: DetectionOptions): FormatName {
  const candidate = candidateOf(name, source, options);
  if (candidate.preset === 'tsc' && !isScriptByName(candidate.path)) return 'typescript';
  if (isRustPreset(candidate.preset) && candidate.extension === '.rs') return 'ui';
  const entry = FORMAT_LIST.find(({ claims }) => claims(candidate));
  if (entry) return entry.name;
  if (['.txt', ''].includes(candidate.extension) || scriptLines(source).length > 0) return 'txtar';
  throw unrecognised('it has no script and no RUN line');
}

export function candidateOf(
  name: string,
  source: Buffer,
  { preset, command, reference }: DetectionOptions,
): Candidate {
  // A script from standard input has no name to go by.
  const file = path.resolve(path.basename(name) === '<stdin>' ? 'stdin.txtar' : name);
  let text: string | undefined;
  return {
    path: file,
    folder: path.basename(path.dirname(file)),
    extension: path.extname(file).toLowerCase(),
    source,
    get text() {
      return (text ??= source.toString('latin1'));
    },
    preset,
    hasCommand: Boolean(command),
    hasReference: Boolean(reference),
  };
}
