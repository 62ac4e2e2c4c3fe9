// Azurite on loopback: the blob store to which the real artifact and cache clients upload.
import { BlobSASPermissions, ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { nodeBinary, scratch, TOOLS } from './files.js';
import { needs } from './needs.js';
import { until } from './process.js';

export const BLOB_STORE_NEEDS = ['Node 24', 'Azurite'];

/** Starts nothing where the tests that use it are skipped. */
export async function startBlobStore() {
  if (needs(...BLOB_STORE_NEEDS).skip) return { stop() {} };
  const key = randomBytes(32).toString('base64');
  const flags = [
    '--disableTelemetry',
    '--inMemoryPersistence',
    '--silent',
    '--blobHost',
    '127.0.0.1',
    '--blobPort',
    '0',
  ];
  const azurite = spawn(nodeBinary(24), [path.join(TOOLS, 'azurite/dist/src/blob/main.js'), ...flags], {
    cwd: scratch(),
    env: { AZURITE_ACCOUNTS: `tests:${key}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => azurite.kill('SIGKILL');
  process.on('exit', stop);
  let said = '';
  azurite.stdout.on('data', (text) => (said += text));
  const address = () => /listens on (http:\S+)\s/.exec(said)?.[1];
  await until(address);

  const container = new ContainerClient(
    `${address()}/tests/blobs`,
    new StorageSharedKeyCredential('tests', key),
  );
  await container.create();
  const permissions = BlobSASPermissions.parse('rcw');
  return {
    stop,
    newUrl: (ending) =>
      container
        .getBlockBlobClient(randomBytes(8).toString('hex') + ending)
        .generateSasUrl({ permissions, expiresOn: new Date(Date.now() + 3_600_000) }),
  };
}
