// Runs txtest on a terminal without colour and prints the screen, for pages that show what a person sees.
import { runOnTerminal } from '../../scripts/terminal-screen.js';

const command = ['txtest', ...process.argv.slice(2).map((arg) => `'${arg}'`)].join(' ');
const { status, lines } = await runOnTerminal(command, {
  env: { ...process.env, NO_COLOR: '1' },
  columns: 80,
});
const text = lines.map((line) => line.translateToString().trimEnd()).join('\n');
console.log(text.replace(/^\n+/, ''));
process.exitCode = status;
