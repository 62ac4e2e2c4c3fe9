// The conformance cases, through the unbundled CLI on this system's default back end.
import { test } from 'node:test';
import { assertAgreesWithGo, DIALECTS } from '../support/conformance.js';
import { UNBUNDLED_CLI } from '../support/unbundled.js';

const backend = process.platform === 'linux' ? 'posix_spawn' : 'child_process';

for (const dialect of DIALECTS)
  test(`unbundled, the ${dialect} dialect agrees with Go`, () =>
    assertAgreesWithGo(UNBUNDLED_CLI, dialect, backend));
