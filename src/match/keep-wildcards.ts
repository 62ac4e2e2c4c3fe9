// Rewrites an expected line for new output without losing its wildcards, which stand for what differs in every run.

/** An expected line in the syntax of its format. */
export interface LinePattern {
  /** Without its suffix. */
  text: string;
  /** It matches, globally, each piece of `text` that is not plain. Its first group, if it takes part, is the plain text that the piece stands for. */
  syntax: RegExp;
  /** It spells plain text, or gives undefined if the syntax cannot. */
  quote(plain: string): string | undefined;
  suffix?: string;
}

interface Token {
  written: string;
  /** Undefined for a wildcard. */
  plain?: string;
}

const WORDS = /\p{L}+|\p{N}+|\s+|[^]/gu;
const IS_WORD = /[\p{L}\p{N}]/u;
/** These keep the work for one line of output small, however much has changed. */
const [MAX_LINE, MAX_WAITING, MAX_TRIES] = [1000, 20, 200];
/**
 * Any number of new words is rather written out than an old one lost, which would let a wildcard swallow them. A word
 * is rather replaced than dropped.
 */
const COST = { insert: 1, replace: 2 * MAX_LINE, remove: 3 * MAX_LINE };
/** A time, a version, an id or a path has one of these. */
const VARIES = /[\p{N}/\\]/u;

/** It is given a run of expected lines that no longer match, and the lines of output that take their place. */
export class WildcardKeeper {
  #waiting: { pattern: LinePattern; tokens: Token[] }[] = [];
  #tries = 0;

  clear(): void {
    if (this.#waiting.length > 0) this.#waiting = [];
  }

  add(pattern: LinePattern | undefined): void {
    if (!pattern || pattern.text.length > MAX_LINE || this.#waiting.length === MAX_WAITING) return;
    const tokens = tokensOf(pattern);
    if (tokens.some(({ plain }) => !plain)) this.#waiting.push({ pattern, tokens });
    this.#tries = 0;
  }

  /** This gives the expected line for `line`, if that is one of the waiting lines with a few words changed. */
  respell(line: string): string | undefined {
    if (this.#waiting.length === 0 || line.length > MAX_LINE || this.#tries++ >= MAX_TRIES) return undefined;
    const words = line.match(WORDS) ?? [];
    const [best] = this.#waiting
      .flatMap(({ pattern, tokens }, at) => {
        const fitted = fit(tokens, words, pattern);
        return fitted ? { ...fitted, at } : [];
      })
      .sort((a, b) => a.cost - b.cost);
    if (best) this.#waiting.splice(0, best.at + 1);
    return best?.text;
  }
}

function tokensOf({ text, syntax }: LinePattern): Token[] {
  const tokens: Token[] = [];
  const addPlain = (plain: string): void => {
    for (const word of plain.match(WORDS) ?? []) tokens.push({ written: word, plain: word });
  };
  let at = 0;
  for (const { 0: written, 1: plain, index } of text.matchAll(syntax)) {
    addPlain(text.slice(at, index));
    const last = tokens.at(-1);
    if (plain === undefined && last && last.plain === undefined) last.written += written;
    else tokens.push({ written, plain });
    at = index + written.length;
  }
  addPlain(text.slice(at));
  return tokens;
}

/** The fewest edits to the plain tokens, with each wildcard taking any words. Undefined for a different line altogether. */
function fit(
  tokens: Token[],
  words: string[],
  pattern: LinePattern,
): { text: string; cost: number } | undefined {
  const width = words.length + 1;
  const costs = new Uint32Array((tokens.length + 1) * width);
  const cost = (t: number, w: number): number => costs[t * width + w] ?? 0;
  /** The ways on from a place, the preferred first: how many tokens and words each takes, and its price. */
  const moves = (t: number, w: number): [number, number, number][] => {
    const [token, word] = [tokens[t], words[w]];
    if (!token) return word === undefined ? [] : [[0, 1, COST.insert]];
    if (token.plain === undefined)
      return word === undefined
        ? [[1, 0, 0]]
        : [
            [0, 1, 0],
            [1, 0, 0],
          ];
    if (token.plain === '') return [[1, 0, 0]];
    if (word === undefined) return [[1, 0, COST.remove]];
    const isAlike = IS_WORD.test(token.plain) === IS_WORD.test(word);
    const replace = token.plain === word ? 0 : isAlike ? COST.replace : COST.remove + COST.insert;
    return [
      [1, 1, replace],
      [0, 1, COST.insert],
      [1, 0, COST.remove],
    ];
  };
  for (let t = tokens.length; t >= 0; t--)
    for (let w = words.length - (t === tokens.length ? 1 : 0); w >= 0; w--)
      costs[t * width + w] = Math.min(...moves(t, w).map(([dt, dw, price]) => price + cost(t + dt, w + dw)));

  let [text, swallowed, kept] = ['', '', 0];
  for (let [t, w] = [0, 0]; t < tokens.length || w < words.length;) {
    const [dt = 1, dw = 1] =
      moves(t, w).find(([a, b, price]) => price + cost(t + a, w + b) === cost(t, w)) ?? [];
    const [token, word = ''] = [tokens[t], words[w]];
    if (token && !token.plain) {
      if (dt) text += token.written;
      swallowed += dt ? ' ' : word;
    } else if (dt && dw && token?.plain === word) {
      text += token.written;
      if (IS_WORD.test(word)) kept++;
    } else if (dw) {
      const quoted = pattern.quote(word);
      if (quoted === undefined) return undefined;
      text += quoted;
    }
    [t, w] = [t + dt, w + dw];
  }
  const wordCount = tokens.filter(({ plain = '' }) => IS_WORD.test(plain)).length;
  const total = cost(0, 0);
  // With no word in common, only what the wildcards take can show that it is the same line, and not a new message.
  const isSameLine = kept > 0 ? 2 * kept >= wordCount : total <= COST.replace && seemsToVary(swallowed);
  // With no edit at all, it is the wildcard itself that does not match.
  return isSameLine && total > 0 ? { text: text + (pattern.suffix ?? ''), cost: total } : undefined;
}

function seemsToVary(text: string): boolean {
  const pieces = text.trim().split(/\s+/);
  return 2 * pieces.filter((piece) => VARIES.test(piece)).length >= pieces.length;
}
