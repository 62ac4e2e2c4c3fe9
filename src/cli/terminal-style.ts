// The colours and the width to print with.
import { createColors } from 'picocolors';
import type { TerminalStyle } from './layout.js';
import { wantsColour } from './terminal.js';

const MIN_COLUMNS = 40;

/** This is asked each time, because a window may be resized. */
export function terminalStyle(): TerminalStyle {
  return { paint: createColors(wantsColour()), columns: Math.max(MIN_COLUMNS, process.stdout.columns || 80) };
}
