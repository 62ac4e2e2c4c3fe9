// A test file's own container in Azurite. Under `npm test` the files share one Azurite, which is slow to start.
import { BlobSASPermissions, ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { randomBytes } from 'node:crypto';
import { AZURITE_NEEDS, startAzurite } from './azurite.js';
import { needs } from './needs.js';

export const BLOB_STORE_NEEDS = AZURITE_NEEDS;

const randomName = () => randomBytes(8).toString('hex');

/** Starts nothing where the tests that use it are skipped. */
export async function startBlobStore() {
  if (needs(...BLOB_STORE_NEEDS).skip) return { stop() {} };
  const shared = process.env.TEST_AZURITE;
  const { account, stop } = shared ? { account: JSON.parse(shared), stop() {} } : await startAzurite();
  const container = new ContainerClient(
    `${account.url}/${randomName()}`,
    new StorageSharedKeyCredential(account.name, account.key),
  );
  await container.create();
  const permissions = BlobSASPermissions.parse('rcw');
  return {
    stop,
    newUrl: (ending) =>
      container
        .getBlockBlobClient(randomName() + ending)
        .generateSasUrl({ permissions, expiresOn: new Date(Date.now() + 3_600_000) }),
  };
}
