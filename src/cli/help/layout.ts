// Lays help out for the width of the terminal.
import { createColors } from 'picocolors';

/** Longer lines are hard to read, and narrower ones leave no room for two columns. */
const [NARROWEST, USUAL, WIDEST] = [40, 80, 100];
const INDENT = '  ';
const GAP = 2;

export type HelpRow = readonly [term: string, description: string];

/** Each method returns lines, without a final newline. */
export class HelpLayout {
  readonly #width: number;
  readonly #paint: ReturnType<typeof createColors>;

  constructor(stream: NodeJS.WriteStream) {
    this.#width = Math.max(NARROWEST, Math.min(stream.columns || USUAL, WIDEST));
    this.#paint = createColors('hasColors' in stream && stream.hasColors());
  }

  heading(title: string): string {
    return this.#paint.bold(title);
  }

  section(title: string, body: string): string {
    return `${this.heading(`${title}:`)}\n${body}`;
  }

  paragraph(text: string, indent = ''): string {
    return wrap(text, this.#width - indent.length)
      .map((line) => indent + line)
      .join('\n');
  }

  /** Never wrapped, so that it can be copied. */
  code(text: string): string {
    return text.trimEnd().replace(/^.+/gm, (line) => INDENT + this.#paint.cyan(line));
  }

  /** Each description starts in the column after `alignWith`'s terms, or below a term that takes a third of the line. */
  rows(rows: readonly HelpRow[], alignWith = rows): string {
    const lengths = alignWith.map(([term]) => term.length).filter((length) => length <= this.#width / 3);
    const column = INDENT.length + Math.max(GAP, ...lengths) + GAP;
    const margin = ' '.repeat(column);
    return rows
      .map(([term, description]) => {
        const room = column - INDENT.length - term.length;
        const between = room >= GAP ? ' '.repeat(room) : `\n${margin}`;
        return this.code(term) + between + this.paragraph(description, margin).trimStart();
      })
      .join('\n');
  }
}

/** `code` and a [note] stay on one line, if they fit on one. */
function wrap(text: string, width: number): string[] {
  const units = text.match(/(?:`[^`]*`|\[[^\]]*\]|\S)+/g) ?? [];
  const lines: string[] = [];
  for (const word of units.flatMap((unit) => (unit.length > width ? unit.split(' ') : unit))) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A command's summary is a phrase. */
export function asSentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}
