// The command lines that run a suite: txtest's, and those of its peers from Debian.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const CLI = path.join(import.meta.dirname, '../dist/cli/index.js');
const GOPATH = '/usr/share/gocode';
const NEEDED = [
  '/usr/bin/testscript',
  '/usr/bin/go',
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
    console.error('First: apt-get install go-internal golang-go golang-github-rogpeppe-go-internal-dev time');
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
  const env = { PATH: bin, TMPDIR: process.env.TMPDIR ?? '/tmp' };
  return {
    txtest: (suite, more = {}) => ({ argv: [process.execPath, CLI, suite.folder], env: { ...env, ...more } }),
    plan: (cwd, ...args) => ({ argv: [process.execPath, CLI, 'plan', ...args], env, cwd }),
    command: (suite) => ({ argv: ['/usr/bin/testscript', ...suite.files], env }),
    goTest: (suite) => ({ argv: [path.join(scratch, 'peer.test')], env: { ...env, SUITE: suite.folder } }),
    node: () => ({ argv: [process.execPath, '-e', '0'], env }),
  };
}
