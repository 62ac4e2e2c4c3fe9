// A YAML file as nodes that know their line, so that every complaint about it can name one.
import fs from 'node:fs';
import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument } from 'yaml';
import { decode } from '../txtar/encoding.js';
import { causeOf, SetupError } from '../util/errors.js';

interface Source {
  file: string;
  text: string;
  document: Document;
  lines: LineCounter;
}

export function readYaml(file: string): YamlNode {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(decode(fs.readFileSync(file)).clean);
  } catch (error) {
    const cause = error instanceof TypeError ? 'it is not UTF-8' : causeOf(error, 'it cannot be read');
    throw new SetupError(`config: ${file} cannot be used: ${cause}`);
  }
  const lines = new LineCounter();
  // Every value is text, as a flag's is, so that `1.10` and `no` stay what they were typed as.
  const document = parseDocument(text, { schema: 'failsafe', lineCounter: lines, prettyErrors: false });
  // An unquoted `!` reads as a tag, which the parser only warns of, and drops.
  const [error] = [...document.errors, ...document.warnings];
  if (error) {
    const hint =
      /tag/i.test(error.message) || error.code === 'BAD_ALIAS'
        ? '; put text that starts with ! or * in quotes'
        : '';
    throw new SetupError(error.message + hint, { file, line: lines.linePos(error.pos[0]).line });
  }
  return new YamlNode({ file, text, document, lines }, document.contents, '', 1);
}

export class YamlNode {
  readonly line: number;
  private readonly node: unknown;

  /** `key` is what messages call it. */
  constructor(
    private readonly source: Source,
    node: unknown,
    readonly key: string,
    keyLine: number,
  ) {
    const start = (node as Node | null)?.range?.[0];
    this.line = start === undefined ? keyLine : source.lines.linePos(start).line;
    this.node = isAlias(node) ? node.resolve(source.document) : node;
    if (isAlias(node) && !this.node)
      throw this.error('there is no such anchor; put text that starts with * in quotes');
    // A lone `!` is a tag that the parser accepts, and dropping it would turn a check into its opposite.
    if ((this.node as Node | null)?.tag) throw this.error('put text that starts with ! in quotes');
  }

  get where(): { file: string; line: number } {
    return { file: this.source.file, line: this.line };
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  /** The line on which its text starts, which for a `|` block is the next. */
  get textLine(): number {
    return isScalar(this.node) && this.node.type?.startsWith('BLOCK') ? this.line + 1 : this.line;
  }

  /** Whether YAML has joined several of its lines into one. */
  get isFolded(): boolean {
    if (!isScalar(this.node) || this.node.type === 'BLOCK_LITERAL') return false;
    const [start = 0, end = 0] = this.node.range ?? [];
    return this.source.text
      .slice(start, end)
      .replace(/^>.*\n/, '')
      .trim()
      .includes('\n');
  }

  error(message: string): SetupError {
    return new SetupError(this.key ? `${this.key}: ${message}` : message, this.where);
  }

  text(): string {
    if (this.node !== null && !isScalar(this.node)) throw this.error('want one value, not a list or a map');
    return this.node === null ? '' : String(this.node.value);
  }

  /** A single value is a list of one. */
  items(): YamlNode[] {
    if (isSeq(this.node))
      return this.node.items.map((item) => new YamlNode(this.source, item, this.key, this.line));
    if (this.isMap) throw this.error('want a list, not a map');
    return this.text() === '' ? [] : [this];
  }

  /** Each key's node, for complaints about the key, and its value. */
  entries(): [key: YamlNode, value: YamlNode][] {
    if (!isMap(this.node)) {
      if (!isSeq(this.node) && this.text() === '') return [];
      throw this.error('want a map of names and values');
    }
    return this.node.items.map((pair) => {
      const key = new YamlNode(this.source, pair.key, '', this.line);
      return [key, new YamlNode(this.source, pair.value, key.text(), key.line)];
    });
  }
}
