// The command lines that run a suite: txtest's, and those of its peers from Debian.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { nodeBinary } from '../scripts/needs.js';

const CLI = path.join(import.meta.dirname, '../dist/cli/index.js');
/** By default the action's runtime. */
export const NODE = process.env.BENCH_NODE ?? nodeBinary(24);
export const TXTEST = [NODE, CLI];
const GOPATH = '/usr/share/gocode';
const NEEDED = [
  '/usr/bin/testscript',
  '/usr/bin/go',
  '/usr/bin/cram3',
  '/usr/bin/time',
  `${GOPATH}/src/github.com/rogpeppe/go-internal`,
];

const GO_TEST = `package peer

import (
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestSuite(t *testing.T) { testscript.Run(t, testscript.Params{Dir: os.Getenv("SUITE")}) }
`;

export function preparePeers(scratch) {
  if (!NEEDED.every((file) => fs.existsSync(file))) {
    console.error(
      'First: apt-get install go-internal golang-go golang-github-rogpeppe-go-internal-dev python3-cram time',
    );
    process.exit(2);
  }
  fs.writeFileSync(path.join(scratch, 'peer_test.go'), GO_TEST);
  execFileSync('/usr/bin/go', ['test', '-c', '-o', 'peer.test'], {
    cwd: scratch,
    env: { ...process.env, GO111MODULE: 'off', GOPATH },
  });

  // With go on its PATH the command spends time on Go set-up, and some NODE_ variables slow Node's start.
  const bin = path.join(scratch, 'bin');
  fs.mkdirSync(bin);
  for (const program of ['cat', 'echo']) fs.symlinkSync(`/bin/${program}`, path.join(bin, program));
  const env = {
    PATH: bin,
    TMPDIR: process.env.TMPDIR ?? '/tmp',
    HOME: fs.mkdtempSync(path.join(scratch, 'home-')),
  };
  const txtest = (suite, more = {}, flags = []) => ({
    argv: [...TXTEST, ...flags, '--', ...(suite.isNamed ? suite.files : [suite.folder])],
    env: { ...env, ...suite.env, ...more },
    cwd: suite.folder,
  });
  return {
    /** Its cache is warm from the second time on. */
    txtest,
    /** As in a CI job, which has nothing from an earlier run. */
    coldTxtest: (suite) => txtest(suite, { CI: 'true', HOME: path.join(scratch, 'no-home') }),
    /** The first run on a machine, which fills the cache. */
    firstTxtest(suite) {
      const HOME = fs.mkdtempSync(path.join(scratch, 'home-'));
      const prepare = () => fs.rmSync(path.join(HOME, '.cache'), { recursive: true, force: true });
      return { ...txtest(suite, { HOME }), prepare };
    },
    plan: (cwd, ...args) => ({ argv: [...TXTEST, 'plan', ...args], env, cwd }),
    command: (suite) => ({ argv: ['/usr/bin/testscript', ...suite.files], env }),
    goTest: (suite) => ({
      argv: [path.join(scratch, 'peer.test')],
      env: { ...env, ...suite.env, SUITE: suite.folder },
    }),
    cram: (suite) => ({ argv: ['/usr/bin/cram3', ...suite.files], env: { ...env, ...suite.env } }),
    node: () => ({ argv: [NODE, '-e', '0'], env }),
  };
}
