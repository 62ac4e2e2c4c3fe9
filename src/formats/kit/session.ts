// Lets a person follow a shell that runs many commands: which one is running, and where each of them started.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { RawLine } from '../../results/events.js';
import { liveOutputOf, type Printed } from '../../runtime/live-output.js';
import { toText } from '../../util/bytes.js';
import { withCause } from '../../util/files.js';
import { singleQuote } from '../../util/shell-quote.js';
import type { Variable } from '../../util/variables.js';
import type { Harness } from './harness.js';

export interface SessionCommand {
  line: number;
  lastLine?: number;
  shell?: RawLine;
}

/** The shell sets these for each program. */
const OF_THE_SHELL = new Set(['_', 'SHLVL']);

/** Call this after the log's checkpoint, and before the shell starts. `divide` parts its output by command. */
export function followSession(
  harness: Harness,
  commands: readonly SessionCommand[],
  divide: (printed: Printed) => Printed[],
): void {
  const { live } = harness.test.log;
  if (!live) return;
  liveOutputOf(live).expect({
    commands: commands.map(({ line, lastLine = line, shell }) => ({
      line,
      shell,
      sources: harness.lines.slice(line - 1, lastLine).map((text) => text.trim()),
    })),
    divide,
  });
}

/**
 * The returned function gives shell text, to follow a command such as `echo`, that notes the directory and variables
 * with which the command of that index starts. The text is empty unless a shell is to be opened at a failure.
 */
export function placeRecorder(
  { test, task }: Harness,
  commands: readonly SessionCommand[],
): (index: number) => string {
  if (!task.noteSession) return () => '';
  // It is not in the work directory, where the test would see it and a bundle would store the variables.
  const folder = withCause('cannot make a temporary directory', () =>
    fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-session-')),
  );
  const fileOf = (index: number): string => path.join(folder, String(index));
  test.defer(() => {
    task.noteSession?.((failedLine) => {
      const file = fileOf(commands.findLastIndex(({ line }) => line <= failedLine));
      const [dir = '', ...entries] = fs.existsSync(file) ? toText(fs.readFileSync(file)).split('\0') : [];
      const env = entries.flatMap((entry): Variable[] => {
        const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(entry) ?? [];
        return name === undefined || OF_THE_SHELL.has(name) ? [] : [[name, value]];
      });
      return env.length > 0 ? { dir: dir || test.dir, env } : undefined;
    });
    fs.rmSync(folder, { recursive: true, force: true });
  });
  // Its standard error hides it from `set -x`, and `|| :` from `set -e`.
  return (index) =>
    `; { { command printf '%s\\0' "\${PWD-}"; command -p env -0; } >${singleQuote(fileOf(index))} || :; } 2>/dev/null`;
}
