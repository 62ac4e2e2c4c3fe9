// Runs a command on a real terminal, and gives the screen that it leaves. It needs util-linux's `script`.
import xterm from '@xterm/headless';
import { spawnSync } from 'node:child_process';

/** `lines` are xterm.js buffer lines, those that scrolled away included. */
export async function runOnTerminal(command, { cwd, env, columns }) {
  const { stdout, status, error } = spawnSync(
    'script',
    ['-qec', `stty cols ${columns} rows 40; ${command}`, '/dev/null'],
    { cwd, env: { ...env, TERM: 'xterm-256color' }, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  if (error) throw error;
  const terminal = new xterm.Terminal({ cols: columns, rows: 40, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(stdout, resolve));
  const { active } = terminal.buffer;
  return {
    status,
    lines: Array.from({ length: active.baseY + active.cursorY }, (_, y) => active.getLine(y)),
  };
}
