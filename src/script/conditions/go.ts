// What the `go` on a test's PATH says about itself, asked once per program.
import os from 'node:os';
import { promisify } from 'node:util';
import { findProgram } from '../../process/lookup.js';
import { untilAborted } from '../../util/cancel.js';
import { TestError } from '../../util/errors.js';
import { messageOf } from '../../util/text.js';
import type { ScriptState } from '../command.js';

export interface GoFacts {
  compiler: string;
  cgo: boolean;
  /** `go1.1` up to its own release. */
  releases: string[];
}

const TEMPLATE = '{{context.Compiler}} {{context.CgoEnabled}} {{join context.ReleaseTags " "}}';
/** `go` needs a home for its cache. It may come from the archive, so it sees nothing else of the host. */
const FROM_HOST = [
  'HOME',
  'GOCACHE',
  'GOROOT',
  'XDG_CACHE_HOME',
  'LOCALAPPDATA',
  'SYSTEMROOT',
  'CGO_ENABLED',
];
const known = new Map<string, Promise<GoFacts>>();

/** Undefined without a `go`. */
export async function askGo(state: ScriptState): Promise<GoFacts | undefined> {
  const go = findProgram('go', state.test.searchPath, state.test.dir);
  if (!go) return undefined;
  const cgo = state.test.env.get('CGO_ENABLED');
  const key = `${go} ${cgo ?? ''}`;
  const facts = known.get(key) ?? ask(go, state.test.searchPath, cgo);
  known.set(key, facts);
  // Other tests may be waiting for the same answer, so a time-out only stops this one's wait.
  return untilAborted(state.test.signal, () => facts);
}

async function ask(go: string, searchPath: string, cgoEnabled: string | undefined): Promise<GoFacts> {
  const { execFile } = await import('node:child_process');
  const env = Object.fromEntries(FROM_HOST.map((name) => [name, process.env[name]]));
  Object.assign(env, { PATH: searchPath, GO111MODULE: 'off' }, cgoEnabled && { CGO_ENABLED: cgoEnabled });
  const options = { cwd: os.tmpdir(), env, timeout: 30_000 };
  try {
    const { stdout } = await promisify(execFile)(go, ['list', '-f', TEMPLATE, 'unsafe'], options);
    const [compiler = '', cgo, ...releases] = stdout.trim().split(' ');
    return { compiler, cgo: cgo === 'true', releases };
  } catch (error) {
    throw new TestError('system-error', `cannot ask ${go} about itself: ${messageOf(error).trim()}`);
  }
}
