// Durations as Go writes them: `90s`, `1.5h`, `2m30s`.

const UNIT_MS: Record<string, number> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  μs: 1e-3,
  ms: 1,
  s: 1e3,
  m: 6e4,
  h: 36e5,
};
const TERM = /(\d+(?:\.\d*)?|\.\d+)(ns|[uµμ]s|ms|s|m|h)/g;

/** Longer timers fire at once in Node. This is nearly 25 days. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** In milliseconds; undefined when the text is no duration. */
export function parseDuration(text: string): number | undefined {
  const body = text.replace(/^[+-]/, '');
  if (body === '0') return 0;
  if (body === '' || body.replace(TERM, '') !== '') return undefined;
  let total = 0;
  for (const [, amount, unit = ''] of body.matchAll(TERM)) total += Number(amount) * (UNIT_MS[unit] ?? 0);
  return text.startsWith('-') ? -total : total;
}
