// The list of formats. All but txtar are loaded on demand.
import type { Format } from './format.js';
import { txtarScript } from './txtar-script.js';

export const FORMATS = {
  txtar: () => Promise.resolve(txtarScript),

  cram: async () => (await import('./sessions/cram.js')).cram,
  atr: async () => (await import('./sessions/atr.js')).atr,

  'rust-lit': async () => (await import('./directives/rust-lit.js')).rustLit,
  'llvm-lit': async () => (await import('./directives/llvm-lit.js')).llvmLit,

  txtartesting: async () => (await import('./cases/txtartesting.js')).txtartesting,
  jq: async () => (await import('./cases/jq.js')).jq,
  whiley: async () => (await import('./cases/whiley.js')).whiley,

  paired: async () => (await import('./sources/paired.js')).paired,
  ui: async () => (await import('./sources/ui.js')).ui,
  insta: async () => (await import('./sources/insta.js')).insta,
  typescript: async () => (await import('./sources/typescript.js')).typescript,
  agreement: async () => (await import('./sources/agreement.js')).agreement,
} satisfies Record<string, () => Promise<Format>>;

export type FormatName = keyof typeof FORMATS;
