// What the `go` on a test's PATH says about itself, asked once per program.
import os from 'node:os';
import { promisify } from 'node:util';
import { findProgram } from '../process/lookup.js';
import { messageOf } from '../results/text.js';
import { ScriptError } from './errors.js';
import type { State } from './state.js';

export interface GoFacts {
  compiler: string;
  cgo: boolean;
  /** `go1.1` up to its own release. */
  releases: string[];
}

const TEMPLATE = '{{context.Compiler}} {{context.CgoEnabled}} {{join context.ReleaseTags " "}}';
const known = new Map<string, Promise<GoFacts>>();

/** Undefined without a `go`. */
export async function askGo(state: State): Promise<GoFacts | undefined> {
  const go = findProgram('go', state.searchPath, state.dir);
  if (!go) return undefined;
  if (!known.has(go)) known.set(go, ask(go));
  return known.get(go);
}

async function ask(go: string): Promise<GoFacts> {
  const { execFile } = await import('node:child_process');
  // It runs with the host's environment, because `go` needs a home for its cache.
  const options = { cwd: os.tmpdir(), env: { ...process.env, GO111MODULE: 'off' }, timeout: 60_000 };
  try {
    const { stdout } = await promisify(execFile)(go, ['list', '-f', TEMPLATE, 'unsafe'], options);
    const [compiler = '', cgo, ...releases] = stdout.trim().split(' ');
    return { compiler, cgo: cgo === 'true', releases };
  } catch (error) {
    throw new ScriptError(`cannot ask ${go} about itself: ${messageOf(error).trim()}`);
  }
}
