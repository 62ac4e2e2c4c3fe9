// Divides text into messages that the runner shows whole while the step runs.
import { shorten } from '../util/text.js';

/** The runner cuts a message at 1,024 UTF-16 units for the live view, and puts `##[group]` before ours. */
const MAX_MESSAGE = 1010;
const MAX_SUBJECT = 80;
/** Leaves room for the title of a later part. */
const MAX_BODY = 900;
const CONTINUED = '# ↪ ';

export function fitsOneMessage(text: string): boolean {
  return text.length <= MAX_MESSAGE;
}

/** The first line of a message is its title, so each later one gets a title that names `subject`. Nothing is left out. */
export function liveMessages(text: string, subject: string): string[] {
  if (fitsOneMessage(text)) return [text];
  const bodies: string[] = [];
  for (const line of text.split('\n').flatMap(wrap)) {
    const last = bodies.at(-1);
    if (last !== undefined && last.length + line.length < MAX_BODY)
      bodies[bodies.length - 1] = `${last}\n${line}`;
    else bodies.push(line);
  }
  const title = `# … ${shorten(subject, MAX_SUBJECT)}`;
  return bodies.map((body, at) => (at === 0 ? body : `${title} (${at + 1}/${bodies.length})\n${body}`));
}

/** A command becomes a comment, so that pasting the log does not run a part of it. */
function wrap(line: string): string[] {
  if (line.length <= MAX_BODY) return [line];
  const pieces: string[] = [];
  const width = MAX_BODY - CONTINUED.length;
  let rest = line.startsWith('#') ? line : `# ${line}`;
  while (rest.length > width) {
    const end = breakIn(rest.slice(0, width));
    pieces.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return [...pieces, rest].map((piece, at) => (at === 0 ? piece : CONTINUED + piece));
}

/** Between words if it can be, because the runner masks a secret only if it is in one piece. */
function breakIn(text: string): number {
  const afterWord = Math.max(...[' ', '\t', ',', '"'].map((mark) => text.lastIndexOf(mark))) + 1;
  if (afterWord > text.length / 2) return afterWord;
  return /[\ud800-\udbff]$/.test(text) ? text.length - 1 : text.length;
}
