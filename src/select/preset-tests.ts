// Which files are the tests of a compiler's own suite, as its runner finds them.
import path from 'node:path';
import { isRustPreset } from '../formats/detectors.js';
import { statFile } from '../util/files.js';
import { ancestors } from '../util/paths.js';
import type { PathTest } from './glob.js';
import { isWithin } from './walk.js';

export interface PresetTests {
  /** For a search that found none. */
  rule: string;
  takes: PathTest;
  /** Whether a file that a search from `start` has found is only there for tests to use. */
  isSupport(file: string, start: string): boolean;
}

export function presetTests(preset: string | undefined): PresetTests | undefined {
  if (!isRustPreset(preset)) return undefined;
  const answers = new Map<string, boolean>();
  const isSupportFolder = (folder: string): boolean => {
    const answer =
      answers.get(folder) ??
      (path.basename(folder) === 'auxiliary' ||
        Boolean(statFile(path.join(folder, 'compiletest-ignore-dir'))));
    answers.set(folder, answer);
    return answer;
  };
  return {
    rule: '*.rs outside auxiliary folders',
    // Editors name their own files so.
    takes: (file) => /^[^.#~].*\.rs$/s.test(path.basename(file)),
    isSupport: (file, start) =>
      file.endsWith('.rs') &&
      ancestors(path.dirname(file)).some((folder) => isWithin(start, folder) && isSupportFolder(folder)),
  };
}
