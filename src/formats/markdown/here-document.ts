// Follows shell text just far enough to tell where its here-documents end.

/** `<<`, and a word that may have quoted parts. */
const OPERATOR = /<<(-?)[ \t]*((?:'[^']*'|"[^"]*"|\\.|[^\s'"\\<>|&;()])+)/y;
const QUOTING = /'([^']*)'|"([^"]*)"|\\(.)/g;

/** A reader takes the lines of one command in turn. */
export class HereDocuments {
  /** What closes each quote and bracket that is open. The two brackets of `((` are both `]`. */
  readonly #closers: string[] = [];
  readonly #pending: { word: string; stripsTabs: boolean }[] = [];
  #isInside = false;

  /** Whether the next line is the text of a here-document, or the word that ends it. */
  get isInside(): boolean {
    return this.#isInside;
  }

  /** Whether the command needs another line, as it does after the here-document of `"$(cat <<END`. */
  get isOpen(): boolean {
    return this.#pending.length > 0 || this.#closers.length > 0;
  }

  /** This is the word that ends the next here-document. */
  get word(): string | undefined {
    return this.#pending[0]?.word;
  }

  read(line: string): void {
    const [next] = this.#pending;
    if (!this.#isInside || !next) this.#isInside = this.#scan(line) && this.#pending.length > 0;
    else if ((next.stripsTabs ? line.replace(/^\t+/, '') : line) === next.word) {
      this.#pending.shift();
      this.#isInside = this.#pending.length > 0;
    }
  }

  /** Returns whether the shell sees a newline after it that is neither quoted nor escaped. */
  #scan(line: string): boolean {
    const closers = this.#closers;
    for (let at = 0; at < line.length; at++) {
      const [char = '', closer] = [line[at], closers.at(-1)];
      if (char === (closer === ']' ? ')' : closer)) closers.pop();
      else if (closer === "'") continue;
      else if (char === '\\') {
        if (++at === line.length) return false;
      } else if (char === '(' && (closer !== '"' || line[at - 1] === '$'))
        closers.push(closer === ']' || line[at + 1] === '(' ? ']' : ')');
      else if (closer === '"' || closer === ']') continue;
      else if (char === '"' || char === "'") closers.push(char);
      else if (char === '#' && /^[\s;&|(]?$/.test(line[at - 1] ?? '')) break;
      else if (char === '<' && line[at - 1] !== '<') at += this.#readOperator(line, at);
    }
    return !/['"]/.test(closers.at(-1) ?? '');
  }

  /** Returns how many more characters belong to a here-document's operator, if one starts there. */
  #readOperator(line: string, at: number): number {
    OPERATOR.lastIndex = at;
    const [whole, dash, word] = OPERATOR.exec(line) ?? [];
    if (!whole || !word) return 0;
    this.#pending.push({ word: word.replace(QUOTING, '$1$2$3'), stripsTabs: dash === '-' });
    return whole.length - 1;
  }
}
