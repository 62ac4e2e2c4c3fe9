// The server of `serve`: the files of one folder, and nothing outside it.
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TestContext } from '../../runtime/context.js';
import { GrowingBytes } from '../../runtime/growing-bytes.js';
import { toBytes, toNative, toText } from '../../util/bytes.js';
import { causeOf, FileError, fromSystem } from '../../util/errors.js';
import { statFile, withCause } from '../../util/files.js';
import { WINDOWS } from '../../util/platform.js';
import { close, listen, LOOPBACK } from './ports.js';

const TYPES = new Map([
  ['.css', 'text/css'],
  ['.gz', 'application/gzip'],
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.json', 'application/json'],
  ['.mjs', 'text/javascript'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.wasm', 'application/wasm'],
  ['.xml', 'application/xml'],
  ['.zip', 'application/zip'],
]);

/** `name` is the folder as messages should call it. `calls` gives a line for each request. */
export async function serveFolder(
  test: TestContext,
  folder: string,
  name: string,
): Promise<{ url: string; calls: () => Promise<Buffer> }> {
  const root = withCause(`cannot serve ${name}`, () => realPath(folder));
  if (!statFile(root)?.isDirectory()) throw new FileError(`cannot serve ${name}: it is not a directory`);
  const { line } = test;
  const requests = new GrowingBytes();
  const record = ({ method = '', url = '' }: http.IncomingMessage): void =>
    requests.add(toBytes(`${method} ${url}\n`));
  let hasUnread = false;
  const server = http.createServer({ requireHostHeader: false }, (request, response) => {
    record(request);
    // So that the headers are the same on every run.
    response.sendDate = false;
    // A client that is still sending may take an early response for a broken connection.
    request.resume().on('end', () => {
      respond(root, request, response).catch((error: unknown) => {
        if (response.headersSent) response.destroy();
        else sendText(response, 500, causeOf(error, 'cannot read the file'));
      });
    });
  });
  // Node would refuse these by itself, and they would be missing from the calls.
  server.on('checkExpectation', (request, response) => {
    record(request);
    sendText(response, 417, 'expectation failed');
  });
  server.on('connect', (request, socket) => {
    record(request);
    socket.destroy();
  });
  server.on('clientError', (error, socket) => {
    const cause = (error as NodeJS.ErrnoException).code ?? '';
    // A client that breaks off has either been recorded, or made no request.
    hasUnread ||= cause.startsWith('HPE_') && cause !== 'HPE_INVALID_EOF_STATE';
    const status = cause === 'HPE_HEADER_OVERFLOW' ? 431 : 400;
    if (socket.writable && socket instanceof net.Socket && socket.bytesWritten === 0)
      socket.write(`HTTP/1.1 ${status} ${http.STATUS_CODES[status] ?? ''}\r\nConnection: close\r\n\r\n`);
    socket.destroy();
  });
  const calls = async (): Promise<Buffer> => {
    // A program may have sent a request and exited. It takes a turn to accept its connection, and one to read it.
    for (let turns = 0; turns < 3; turns++) await nextTurn();
    if (hasUnread)
      test.warn({
        code: 'lost-output',
        message: `the server of line ${line} got a request that it could not read, which is missing here: it speaks only HTTP/1, without TLS`,
      });
    hasUnread = false;
    return requests.bytes;
  };
  const port = await listen(test, server);
  server.on('error', (error) =>
    test.warn({ code: 'system-error', message: causeOf(error, 'the server lost a connection') }, line),
  );
  test.defer(() => {
    const closed = close(server);
    server.closeAllConnections();
    return closed;
  });
  return { url: `http://${LOOPBACK}:${port}`, calls };
}

async function respond(
  root: string,
  { url = '', method }: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  const found = findFile(root, url);
  if (!found) {
    sendText(response, 404, 'not found');
    return;
  }
  const file = await fs.promises.open(toNative(found.real));
  try {
    const { size } = await file.stat();
    response.writeHead(200, {
      'Content-Type': TYPES.get(path.extname(found.asked).toLowerCase()) ?? 'application/octet-stream',
      'Content-Length': size,
    });
    if (method === 'HEAD' || size === 0) response.end();
    else await pipeline(file.createReadStream({ end: size - 1 }), response);
  } finally {
    await file.close();
  }
}

/** Only a regular file counts, since opening a FIFO would wait for ever. */
function findFile(root: string, target: string): { asked: string; real: string } | undefined {
  const bytes = target
    .replace(/\?.*/s, '')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const name = toText(Buffer.from(bytes, 'latin1'));
  const parts = name.split(WINDOWS ? /[/\\]/ : '/');
  if (!name.startsWith('/') || name.includes('\0') || parts.includes('..')) return undefined;
  let asked = path.join(root, name);
  if (statFile(asked)?.isDirectory()) asked = path.join(asked, 'index.html');
  try {
    const real = realPath(asked);
    return real.startsWith(path.join(root, path.sep)) && statFile(real)?.isFile()
      ? { asked, real }
      : undefined;
  } catch (error) {
    if (fromSystem(error, '') instanceof FileError) return undefined;
    throw error;
  }
}

function realPath(file: string): string {
  return toText(fs.realpathSync.native(toNative(file), 'buffer'));
}

function sendText(response: http.ServerResponse, status: number, text: string): void {
  const body = Buffer.from(`${text}\n`);
  response.writeHead(status, { 'Content-Type': TYPES.get('.txt'), 'Content-Length': body.length }).end(body);
}
