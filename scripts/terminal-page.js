// Draws a command and the screen that it leaves as HTML, for a picture.
import { runOnTerminal } from './terminal-screen.js';

const [BACKGROUND, FOREGROUND] = ['#0d1117', '#e6edf3'];
const PALETTE = ['#484f58', '#ff7b72', '#3fb950', '#d29922', '#58a6ff', '#bc8cff', '#39c5cf', '#b1bac4'];

export async function terminalPage(command, settings) {
  const { lines } = await runOnTerminal(command, settings);
  const rows = lines.map((line) =>
    Array.from({ length: line.length }, (_, x) => cellHtml(line.getCell(x))).join(''),
  );
  const style = `display: inline-block; margin: 0; padding: 14px 18px; border-radius: 8px; font: 14px/1.2 'DejaVu Sans Mono', monospace`;
  return `<meta charset="utf-8"><pre style="${style}; background: ${BACKGROUND}; color: ${FOREGROUND}">$ ${command}\n${rows.join('\n')}</pre>`;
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
