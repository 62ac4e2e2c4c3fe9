// Runs a command on a real terminal, and draws the screen that it leaves as HTML. It needs util-linux's `script`.
import xterm from '@xterm/headless';
import { spawnSync } from 'node:child_process';

const [BACKGROUND, FOREGROUND] = ['#0d1117', '#e6edf3'];
const PALETTE = ['#484f58', '#ff7b72', '#3fb950', '#d29922', '#58a6ff', '#bc8cff', '#39c5cf', '#b1bac4'];

export async function terminalPage(command, { cwd, env, columns }) {
  const { stdout } = spawnSync('script', ['-qc', `stty cols ${columns} rows 40; ${command}`, '/dev/null'], {
    cwd,
    env: { ...env, TERM: 'xterm-256color' },
  });
  const terminal = new xterm.Terminal({ cols: columns, rows: 40, allowProposedApi: true });
  terminal.write(`$ ${command}\r\n`);
  await new Promise((resolve) => terminal.write(stdout, resolve));
  const { active } = terminal.buffer;
  const rows = Array.from({ length: active.baseY + active.cursorY }, (_, y) =>
    Array.from({ length: columns }, (__, x) => cellHtml(active.getLine(y).getCell(x))).join(''),
  );
  const style = `display: inline-block; margin: 0; padding: 14px 18px; border-radius: 8px; font: 14px/1.2 'DejaVu Sans Mono', monospace`;
  return `<meta charset="utf-8"><pre style="${style}; background: ${BACKGROUND}">${rows.join('\n')}</pre>`;
}

function cellHtml(cell) {
  if (cell.getWidth() === 0) return '';
  const colour = cell.isFgPalette() ? PALETTE[cell.getFgColor() % 8] : FOREGROUND;
  const style = [
    cell.isInverse() ? `color: ${BACKGROUND}; background: ${colour}` : `color: ${colour}`,
    cell.isBold() && 'font-weight: bold',
    cell.isDim() && 'opacity: 0.6',
    cell.isUnderline() && 'text-decoration: underline',
  ];
  const text = [...(cell.getChars() || ' ')].map((char) => `&#${char.codePointAt(0)};`).join('');
  return `<span style="${style.filter(Boolean).join('; ')}">${text}</span>`;
}
