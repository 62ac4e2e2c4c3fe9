// The types of the library's options, from the option table in build/. Types derived in TypeScript would lose each
// option's comment, and would make users' compilers read txtest's internals.
import { optionsOf } from '../build/config/options.js';

function typeOf({ kind, type: { schema }, acceptsMap }) {
  const one =
    schema.enum?.map((choice) => `'${choice}'`).join(' | ') ?? schema.type.replace('integer', 'number');
  if (kind !== 'list') return one;
  return `${acceptsMap ? 'Record<string, string> | ' : ''}readonly ${schema.enum ? `(${one})` : one}[]`;
}

function members(options) {
  return options
    .map(
      ([name, option]) =>
        `  /** ${option.summary} */\n  ${/^\w+$/.test(name) ? name : `'${name}'`}?: ${typeOf(option)};\n`,
    )
    .join('');
}

export function libraryOptions(notice) {
  const engine = optionsOf('Engine');
  const more = [...optionsOf('testScripts')].filter(([name]) => !engine.has(name) && name !== 'paths');
  return `// ${notice}

/** The options of the CLI that bear on one script, under the same names. */
export interface ScriptOptions {
${members([...engine])}}

/** The further options of the CLI that \`testScripts\` takes. */
export interface ProjectOptions {
${members(more)}}
`;
}
