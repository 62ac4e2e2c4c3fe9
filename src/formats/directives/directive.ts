// What the two lits share: directives on the lines of a source file, and the verdict on a command.
import path from 'node:path';
import type { Explanation } from '../../results/types.js';
import { ScriptError } from '../../script/errors.js';
import { outputBoxes } from '../../script/excerpt.js';
import { statFile } from '../../script/files.js';
import { toText } from '../../txtar/bytes.js';
import type { Harness, Ran } from '../harness.js';

export interface Directive {
  line: number;
  keyword: string;
  /** What follows the keyword. */
  text: string;
  /** The whole line, for the log. */
  source: string;
}

/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
export function scan({ source }: Harness, marker: RegExp): Directive[] {
  return toText(source)
    .split('\n')
    .flatMap((text, index) => {
      const found = marker.exec(text);
      if (!found?.[1]) return [];
      const rest = text.slice(found.index + found[0].length);
      return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}

/** Puts what `read` throws on the directive's line. */
export function reading<T>(harness: Harness, directive: Directive, read: () => T): T {
  try {
    return read();
  } catch (error) {
    harness.step(directive.line, directive.source);
    throw error;
  }
}

export function noRunLine(): ScriptError {
  return new ScriptError('the file has no RUN line');
}

/** The path by which commands read the test. One that is not on disk gets a copy. */
export async function testPath(harness: Harness): Promise<string> {
  const { task, state, source } = harness;
  if (statFile(task.path)?.isFile()) return task.path;
  return harness.write(path.join(state.workDir, path.basename(task.path).replace(/[<>]/g, '')), source);
}

export function ending({ exit }: Ran): string {
  return exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
}

/** The cause is most often on stderr, so that comes first. */
export function failedCommand({ state }: Harness, ran: Ran): Explanation {
  return { message: `the command ${ending(ran)}`, evidence: outputBoxes(state, ran).reverse() };
}

/** Nothing was shown to work, so it is no pass. */
export function skipAsExpected(harness: Harness, line: number, what: string): never {
  return harness.skip(`expected failure: line ${line} ${what}`);
}
