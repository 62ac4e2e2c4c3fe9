// Markdown made of HTML blocks, in which escaped text can never turn into markup.
import { oneLine, visible } from '../util/text.js';

/** GitHub drops a whole summary if it passes 1 MiB. Masking may lengthen it a little. */
const MAX_BYTES = 1_000_000;
export const MAX_ROWS = 50;

/** Blocks of HTML, within a size. */
export class Page {
  private readonly blocks: string[] = [];
  private bytes = 0;

  constructor(private readonly maxBytes = MAX_BYTES) {}

  /** False, and nothing is added, if the page would pass that share of its size. */
  add(block: string, share = 1): boolean {
    const bytes = this.bytes + Buffer.byteLength(block) + 2;
    if (bytes > this.maxBytes * share) return false;
    this.bytes = bytes;
    this.blocks.push(block);
    return true;
  }

  list(items: string[]): void {
    if (items.length > 0) this.add(bulleted(items));
  }

  /** Cells are HTML. A folded table shows only its title, until the reader opens it. */
  table(
    title: string,
    heads: string[],
    rows: string[][],
    { maxRows = MAX_ROWS, isFolded = false, share = 1 } = {},
  ): void {
    if (rows.length === 0) return;
    const row = (tag: string, cells: string[]): string =>
      `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
    const body = rows.slice(0, maxRows).map((cells) => row('td', cells));
    const more = rows.length > maxRows ? `<p>… and ${rows.length - maxRows} more.</p>` : '';
    const table = ['<table>', row('th', heads), ...body, `</table>${more}`].join('\n');
    this.add(isFolded ? details(title, table) : `${title && `<h3>${title}</h3>\n`}${table}`, share);
  }

  toString(): string {
    return this.blocks.map((block) => `${block}\n\n`).join('');
  }
}

export function bulleted(items: string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}

export function details(summary: string, block: string): string {
  return `<details><summary>${summary}</summary>\n\n${block}\n\n</details>`;
}

export function link(url: string, html: string): string {
  return `<a href="${text(url)}">${html}</a>`;
}

/** A block that starts with `<pre>` ends only at `</pre>`, so it may contain blank lines. */
export function pre(content: string, language: string): string {
  return `<pre lang="${language}">\n${escape(visible(content))}\n</pre>`;
}

export function code(content: string): string {
  return `<code>${text(content)}</code>`;
}

export function text(content: string): string {
  return escape(oneLine(content));
}

function escape(content: string): string {
  return content
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** In a comment, `@name` outside code would notify someone. Text is escaped, so every tag here is ours. */
export function withoutMentions(markdown: string): string {
  return markdown.replace(/<(pre|code|a)\b[^]*?<\/\1>|@(?=\w)/g, (match) =>
    match === '@' ? '@\u200b' : match,
  );
}
