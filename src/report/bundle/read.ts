// Opens a bundle or results, as they are or inside the artifact. Nothing in them is trusted.
import { unzipSync } from 'fflate';
import fs from 'node:fs';
import path from 'node:path';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import * as v from 'valibot';
import { parseJson, toResults, validate } from '../../results/stored.js';
import type { Results } from '../../results/types.js';
import { asBytes } from '../../util/bytes.js';
import { statFile } from '../../util/files.js';

const BUNDLE_NAME = 'bundle.tar.gz';
const RESULTS_NAME = 'results.json';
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
  results: Results;
  entries: () => AsyncIterable<TarEntry>;
}

/** `file` may also be a folder into which the artifact was unzipped. Throws with what is wrong. */
export async function openBundle(file: string): Promise<Bundle> {
  const { bundle, json, isArtifact } = partsOf(file);
  if (bundle) return readBundle(bundle, json);
  if (!isArtifact) throw new Error('it is neither a zip nor a gzipped tar');
  throw new Error(
    `it has no ${BUNDLE_NAME}: no test failed in that step, or it is the artifact of a merge, which only --accept can use`,
  );
}

/** This takes what `openBundle` does, and also a results file or an artifact without a bundle. */
export async function openResults(file: string): Promise<Results> {
  const { bundle, json, isArtifact } = partsOf(file);
  if (bundle) return (await readBundle(bundle, json)).results;
  if (json) return toResults(parseJson(json.toString()));
  throw new Error(isArtifact ? `it has neither ${RESULTS_NAME} nor ${BUNDLE_NAME}` : 'it is empty');
}

function partsOf(file: string): { bundle?: Buffer; json?: Buffer; isArtifact: boolean } {
  const names = [BUNDLE_NAME, RESULTS_NAME];
  if (fs.statSync(file).isDirectory()) {
    const [bundle, json] = names
      .map((name) => path.join(file, name))
      .map((part) => (statFile(part)?.isFile() ? fs.readFileSync(part) : undefined));
    return { bundle, json, isArtifact: true };
  }
  const bytes = fs.readFileSync(file);
  if (isGzipped(bytes)) return { bundle: bytes, isArtifact: false };
  if (bytes.toString('latin1', 0, 2) !== 'PK')
    return { json: bytes.length > 0 ? bytes : undefined, isArtifact: false };
  const files = unzipSync(bytes, {
    filter: ({ name, originalSize }) => names.includes(name) && originalSize <= MAX_BYTES,
  });
  const [bundle, json] = names.map((name) => files[name] && asBytes(files[name]));
  return { bundle, json, isArtifact: true };
}

function isGzipped(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

async function readBundle(gzipped: Buffer, json: Buffer | undefined): Promise<Bundle> {
  if (!isGzipped(gzipped)) throw new Error('it is neither a zip nor a gzipped tar');
  const documents = new Map<string, unknown>();
  for await (const { name, content } of entriesOf(gzipped)) {
    if (name === 'manifest.json' || name === RESULTS_NAME)
      documents.set(name, parseJson((await content()).toString()));
  }
  if (documents.size < 2) throw new Error('it lacks manifest.json or results.json');
  return {
    manifest: validate("txtest's bundle", manifestSchema, documents.get('manifest.json')),
    results: withOtherTests(toResults(documents.get(RESULTS_NAME)), json),
    entries: () => entriesOf(gzipped),
  };
}

/** A bundle has only the failed tests, and one that passed may be against a change. */
function withOtherTests(own: Results, json: Buffer | undefined): Results {
  try {
    const whole = json && toResults(parseJson(json.toString()));
    if (whole?.startedAt !== own.startedAt) return own;
    return { ...own, tests: [...own.tests, ...whole.tests.filter(({ status }) => status !== 'failed')] };
  } catch {
    // A folder may have anyone's file of that name, and the bundle is whole without it.
    return own;
  }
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
