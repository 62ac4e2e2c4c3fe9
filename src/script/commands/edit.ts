// Commands that rewrite a file in place.
import { rewrite } from '../../match/rewrite.js';
import { toBytes } from '../../util/bytes.js';
import { FileError, UsageError } from '../../util/errors.js';
import { writeFile } from '../../util/files.js';
import type { ScriptCommand, ScriptState } from '../command.js';
import type { Decoding } from '../sections.js';
import { readFileOrStream, readNamedFile } from './operands.js';

export const replace: ScriptCommand = {
  usage: '[old new]... file',
  summary: 'replace text in a file',
  arity: [1, Infinity],
  vet: parsePairs,
  async run(state, args) {
    const { pairs, name } = parsePairs(args);
    await editFiles(state, [name], (data) => rewrite('replace', [data, pairs], state.test));
  },
};

function parsePairs(args: string[]): { pairs: [string, string][]; name: string } {
  const name = args.pop() ?? '';
  if (args.length % 2 !== 0) throw new UsageError();
  const pairs: [string, string][] = [];
  while (args.length > 0) pairs.push([fromGoString(args.shift() ?? ''), fromGoString(args.shift() ?? '')]);
  return { pairs, name };
}

export const unix2dos: ScriptCommand = {
  usage: 'file...',
  summary: 'convert the line endings of files to CRLF',
  arity: [1, Infinity],
  run: (state, names) => editFiles(state, names, (data) => rewrite('toDos', [data], state.test)),
};

export const dos2unix: ScriptCommand = {
  usage: 'file...',
  summary: 'convert the line endings of files from CRLF to LF',
  arity: [1, Infinity],
  run: (state, names) =>
    editFiles(state, names, (data) => rewrite('replace', [data, [['\r\n', '\n']]], state.test)),
};

export const chomp: ScriptCommand = {
  usage: 'file...',
  summary: 'remove the final newline from files',
  arity: [1, Infinity],
  run: (state, names) =>
    editFiles(state, names, (data) =>
      data.subarray(0, data.length - (/\r?\n$/.exec(data.subarray(-2).toString('latin1'))?.[0].length ?? 0)),
    ),
};

export const append: ScriptCommand = {
  usage: 'source... file',
  summary: 'add the content of files to the end of another file',
  arity: [2, Infinity],
  async run(state, sources) {
    const name = sources.pop() ?? '';
    const parts: Buffer[] = [];
    for (const source of sources) parts.push(await readFileOrStream(state, source));
    await writeFile(state.path(name), name, Buffer.concat(parts), { append: true });
  },
};

function decoder(name: Decoding, summary: string, wanted: string): ScriptCommand {
  return {
    usage: 'file...',
    summary,
    arity: [0, Infinity],
    run: (state, files) =>
      editFiles(state, files, async (data, file) => {
        const plain = await rewrite(name, [data], state.test);
        if (!plain) throw new FileError(`cannot ${name} ${file}: ${wanted}`);
        state.sections.decoded(state.test.resolve(file), name, state.test.line);
        return plain;
      }),
  };
}

export const unquote = decoder(
  'unquote',
  'remove the `>` from the start of each line of files',
  'it must start with > and end with a newline',
);

export const unescape = decoder(
  'unescape',
  'replace the backslash escapes in files with their bytes',
  'a backslash must start \\xNN, \\r, \\t, \\n or \\\\, or end a line',
);

async function editFiles(
  state: ScriptState,
  names: string[],
  change: (data: Buffer, name: string) => Buffer | Promise<Buffer>,
): Promise<void> {
  for (const name of names) {
    await writeFile(state.path(name), name, await change(await readNamedFile(state, name), name));
  }
}

const ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)|"/gs;
const LETTERS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  '"': '"',
};

/** Reads the inside of a Go string literal, and gives one character per byte. */
function fromGoString(text: string): string {
  return toBytes(text)
    .toString('latin1')
    .replace(ESCAPE, (escape) => {
      const kind = escape.charAt(1);
      const letter = LETTERS[kind];
      if (letter) return letter;
      const code = /\d/.test(kind) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
      if (escape.length === 4) return String.fromCharCode(code);
      const isRune = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      if (isRune) return Buffer.from(String.fromCodePoint(code)).toString('latin1');
      throw new UsageError(
        `invalid escape in ${text}`,
        text,
        'write \\\\ for a backslash and \\" for a double quote',
      );
    });
}
