// Starts Azurite on loopback: the blob store to which the real artifact and cache clients upload.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { nodeBinary, scratch, TOOLS } from './files.js';
import { until } from './process.js';

export const AZURITE_NEEDS = ['Node 24', 'Azurite'];
const FLAGS = [
  '--disableTelemetry',
  '--inMemoryPersistence',
  '--silent',
  '--blobHost',
  '127.0.0.1',
  '--blobPort',
  '0',
];

/** Azurite runs until `stop` is called or this process exits. */
export async function startAzurite() {
  const account = { name: 'tests', key: randomBytes(32).toString('base64') };
  const azurite = spawn(nodeBinary(24), [path.join(TOOLS, 'azurite/dist/src/blob/main.js'), ...FLAGS], {
    cwd: scratch(),
    env: { AZURITE_ACCOUNTS: `${account.name}:${account.key}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => azurite.kill('SIGKILL');
  process.on('exit', stop);
  let said = '';
  azurite.stdout.on('data', (text) => (said += text));
  const address = () => /listens on (http:\S+)\s/.exec(said)?.[1];
  await until(address);
  return { account: { ...account, url: `${address()}/${account.name}` }, stop };
}
