// The list of formats. A file has the format of the first entry that claims it. All but txtar load on demand.
import {
  type Candidate,
  isAtr,
  isCram,
  isLit,
  isMarkdown,
  isRustLit,
  isScriptByName,
  isTxtartesting,
} from './detectors.js';
import type { Format } from './format.js';
import { withPageWarning } from './markdown/read-as-lit.js';
import { txtarScript } from './txtar/index.js';

interface FormatEntry {
  /** The value of the `format` option. */
  name: string;
  /** Whether a file that no earlier entry claims has this format. May throw, to keep it from the later ones. */
  claims: (file: Candidate) => boolean;
  load: () => Promise<Format>;
}

export const FORMAT_LIST = [
  {
    name: 'txtartesting',
    claims: isTxtartesting,
    load: async () => (await import('./txtartesting/index.js')).txtartesting,
  },
  {
    name: 'txtar',
    claims: ({ path }) => isScriptByName(path),
    load: () => Promise.resolve(txtarScript),
  },
  {
    name: 'agreement',
    claims: ({ hasReference }) => hasReference,
    load: async () => (await import('./agreement/index.js')).agreement,
  },
  {
    name: 'paired',
    claims: ({ hasCommand, folder }) => hasCommand && folder === 'testcases',
    load: async () => (await import('./paired/index.js')).paired,
  },
  {
    name: 'insta',
    claims: ({ extension }) => extension === '.snap',
    load: async () => (await import('./insta/index.js')).insta,
  },
  {
    name: 'atr',
    claims: isAtr,
    load: async () => (await import('./atr/index.js')).atr,
  },
  {
    name: 'cram',
    claims: isCram,
    load: async () => (await import('./cram/index.js')).cram,
  },
  {
    name: 'whiley',
    claims: ({ extension, text }) => extension === '.test' && /^===.*\n>>> /m.test(text),
    load: async () => (await import('./whiley/index.js')).whiley,
  },
  {
    name: 'rust-lit',
    claims: isRustLit,
    load: async () => withPageWarning((await import('./rust-lit/index.js')).rustLit),
  },
  {
    name: 'llvm-lit',
    claims: isLit,
    load: async () => withPageWarning((await import('./llvm-lit/index.js')).llvmLit),
  },
  {
    name: 'jq',
    claims: ({ extension }) => extension === '.test',
    load: async () => (await import('./jq/index.js')).jq,
  },
  {
    name: 'typescript',
    claims: ({ hasCommand, extension, text }) =>
      hasCommand && (/^\.[cm]?tsx?$/.test(extension) || /^\/\/\s*@filename:|^\/{4}(?!\/)/im.test(text)),
    load: async () => (await import('./typescript/index.js')).typescript,
  },
  {
    name: 'ui',
    claims: ({ hasCommand }) => hasCommand,
    load: async () => (await import('./ui/index.js')).ui,
  },
  {
    name: 'markdown',
    claims: isMarkdown,
    load: async () => (await import('./markdown/index.js')).markdown,
  },
] as const satisfies FormatEntry[];

export type FormatName = (typeof FORMAT_LIST)[number]['name'];

/** What loads each format, by its name. */
export const FORMATS = Object.fromEntries(FORMAT_LIST.map(({ name, load }) => [name, load])) as Record<
  FormatName,
  FormatEntry['load']
>;
