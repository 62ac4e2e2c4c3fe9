// Opens a bundle, as it is or inside the artifact's zip. Nothing in it is trusted.
import { unzipSync } from 'fflate';
import fs from 'node:fs';
import path from 'node:path';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import * as v from 'valibot';
import { parseJson, toResults, validate } from '../../results/stored.js';
import type { TestResult } from '../../results/types.js';

const BUNDLE_NAME = 'bundle.tar.gz';
/** Well above what txtest writes, and low enough that a forged bundle cannot fill a disk. */
const MAX_BYTES = 1024 * 1024 * 1024;
const MAX_ENTRIES = 500_000;

const plainName = v.pipe(v.string(), v.regex(/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u));
const manifestSchema = v.object({
  version: v.literal(1),
  root: v.optional(v.string()),
  tests: v.array(
    v.object({
      id: v.string(),
      file: v.string(),
      folder: plainName,
      // Absent for a test that failed before it had a work directory.
      script: v.optional(plainName),
      workDir: v.optional(v.pipe(v.string(), v.minLength(2))),
      dir: v.optional(v.string()),
      env: v.optional(v.record(v.string(), v.string()), {}),
      // Absent where an earlier release stored every value.
      withheld: v.optional(v.array(v.string())),
      options: v.optional(v.record(v.string(), v.array(v.string())), {}),
      caseIndex: v.optional(v.number()),
      leftOut: v.optional(v.array(v.string()), []),
    }),
  ),
});

export type Manifest = v.InferOutput<typeof manifestSchema>;
export type BundledTest = Manifest['tests'][number];

export interface TarEntry {
  name: string;
  type: string;
  mode: number;
  linkname: string;
  content: () => Promise<Buffer>;
}

export interface Bundle {
  manifest: Manifest;
  results: TestResult[];
  entries: () => AsyncIterable<TarEntry>;
}

/** `file` may also be a folder into which the artifact was unzipped. Throws with what is wrong. */
export async function openBundle(file: string): Promise<Bundle> {
  const bytes = fs.readFileSync(fs.statSync(file).isDirectory() ? path.join(file, BUNDLE_NAME) : file);
  const gzipped = bytes.toString('latin1', 0, 2) === 'PK' ? fromZip(bytes) : bytes;
  if (gzipped[0] !== 0x1f || gzipped[1] !== 0x8b) throw new Error('it is neither a zip nor a gzipped tar');

  const documents = new Map<string, unknown>();
  for await (const { name, content } of entriesOf(gzipped)) {
    if (name === 'manifest.json' || name === 'results.json')
      documents.set(name, parseJson((await content()).toString()));
  }
  if (documents.size < 2) throw new Error('it lacks manifest.json or results.json');
  return {
    manifest: validate("txtest's bundle", manifestSchema, documents.get('manifest.json')),
    results: toResults(documents.get('results.json')).tests,
    entries: () => entriesOf(gzipped),
  };
}

function fromZip(zip: Buffer): Uint8Array {
  const files = unzipSync(zip, {
    filter: ({ name, originalSize }) => name === BUNDLE_NAME && originalSize <= MAX_BYTES,
  });
  const bundle = files[BUNDLE_NAME];
  if (!bundle)
    throw new Error(
      `it has no ${BUNDLE_NAME}: no test failed in that step, or it is the artifact of a merge`,
    );
  return bundle;
}

async function* entriesOf(gzipped: Uint8Array): AsyncIterable<TarEntry> {
  const tar = extract();
  const gunzip = createGunzip().on('error', (error) => tar.destroy(error));
  gunzip.pipe(tar as unknown as NodeJS.WritableStream);
  gunzip.end(gzipped);
  let [bytes, count] = [0, 0];
  try {
    for await (const entry of tar) {
      const { name, type, mode, linkname, size } = entry.header;
      if (!((bytes += size) <= MAX_BYTES) || ++count > MAX_ENTRIES)
        throw new Error('it is larger than any that txtest writes');
      const content = async (): Promise<Buffer> => {
        const chunks: Uint8Array[] = [];
        for await (const chunk of entry) chunks.push(chunk as Uint8Array);
        return Buffer.concat(chunks);
      };
      yield { name, type, mode, linkname, content };
      entry.resume();
    }
  } finally {
    gunzip.destroy();
  }
}
