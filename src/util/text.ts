// Makes what tests print safe to show and short enough to read.

// Controls other than tab and newline, lone surrogates, non-characters, and marks that hide or reorder text.
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cs}\u200b\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;

/** Spells out each character that a terminal would act on, XML would reject, or the eye would miss. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (char) => {
    if (char === '\r') return '\\r';
    const code = char.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? `\\x${hex(code & 0xff, 2)}` : `\\u${hex(code, 4)}`;
  });
}

export function oneLine(text: string): string {
  return visible(text).replaceAll('\n', '\\n');
}

export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).toWellFormed()}…`;
}

/** Keeps the first and the last lines. */
export function clipLines(text: string, head: number, tail: number): string {
  const lines = text.split('\n');
  if (lines.length <= head + tail + 1) return text;
  const cut = `… ${plural(lines.length - head - tail, 'line')} left out …`;
  return [...lines.slice(0, head), cut, ...lines.slice(lines.length - tail)].join('\n');
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : many}`;
}

/** The first few, and how many more. */
export function listSome(items: readonly string[], limit = 5): string {
  const more = items.length > limit ? ` and ${items.length - limit} more` : '';
  return items.slice(0, limit).join(', ') + more;
}

export function formatDuration(ms: number): string {
  if (ms < 60_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)}s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function hex(code: number, width: number): string {
  return code.toString(16).padStart(width, '0');
}
