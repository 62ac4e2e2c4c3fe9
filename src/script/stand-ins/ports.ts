// Gives out loopback ports, each to one running test.
import { once } from 'node:events';
import net from 'node:net';
import type { TestContext } from '../../runtime/context.js';
import { causeOf, errnoName, TestError } from '../../util/errors.js';
import { WINDOWS } from '../../util/platform.js';

export const LOOPBACK = '127.0.0.1';
const MAX_TRIES = 100;
/** The start of a name that one process at a time can listen on, and that the system frees when the process dies. */
const LOCK = WINDOWS ? '\\\\.\\pipe\\' : process.platform === 'linux' ? '\0' : undefined;

/** The system knows nothing of a port that a test has been given and does not listen on yet. */
const reserved = new Set<number>();

/** A port that nothing listens on. */
export async function reservePort(test: TestContext): Promise<number> {
  const probe = net.createServer((socket) => socket.destroy());
  const port = await listen(test, probe);
  await close(probe);
  return port;
}

/** Has `server` listen on a port that is the test's until it ends. */
export async function listen(test: TestContext, server: net.Server): Promise<number> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    await once(server.listen(0, LOOPBACK), 'listening').catch((error: unknown) => {
      throw new TestError('system-error', causeOf(error, `cannot listen on ${LOOPBACK}`));
    });
    const { port } = server.address() as net.AddressInfo;
    if (await claim(test, port)) return port;
    await close(server);
  }
  throw new TestError('system-error', `cannot find a port of ${LOOPBACK} that no other test has`);
}

async function claim(test: TestContext, port: number): Promise<boolean> {
  if (reserved.has(port)) return false;
  reserved.add(port);
  // For the tests of other processes, such as other shards or a test framework's workers.
  const lock = net.createServer((socket) => socket.destroy()).unref();
  try {
    if (LOCK) await once(lock.listen(`${LOCK}txtest-port-${port}`), 'listening');
  } catch (error) {
    // After any other error, the port is still kept from the tests of this process.
    if (errnoName(error) === 'EADDRINUSE') {
      reserved.delete(port);
      return false;
    }
  }
  test.defer(() => {
    reserved.delete(port);
    return close(lock);
  });
  return true;
}

export function close(server: net.Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()));
}
