// The conformance cases, through the bundled CLI on each back end.
import { test } from 'node:test';
import { assertAgreesWithGo, DIALECTS } from './support/conformance.js';
import { CLI } from './support/files.js';
import { needs } from './support/needs.js';

for (const [backend, options] of Object.entries({ posix_spawn: needs('Linux'), child_process: {} })) {
  for (const dialect of DIALECTS) {
    test(`the ${dialect} dialect agrees with Go, with ${backend}`, options, () =>
      assertAgreesWithGo(CLI, dialect, backend),
    );
  }
}
