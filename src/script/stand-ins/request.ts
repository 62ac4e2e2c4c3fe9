// The request of `http`, as a job.
import http from 'node:http';
import https from 'node:https';
import { MAX_OUTPUT } from '../../process/program.js';
import { type CheckResult, interrupted, type JobResult, type RunningJob } from '../../runtime/job.js';
import { outputBoxes } from '../../runtime/output.js';
import { shellLine } from '../../runtime/shell.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import type { Deferred } from '../../util/deferred.js';
import type { Diagnostic, Evidence } from '../../util/diagnostic.js';
import { errnoName, FileError, fromSystem, TestError } from '../../util/errors.js';
import { asOperand } from '../../util/paths.js';
import { messageOf } from '../../util/text.js';

export interface HttpRequest {
  method: string;
  headers: [name: string, value: string][];
  url: string;
}

export function startRequest(request: HttpRequest, body: Buffer | undefined): RunningJob {
  const what = `${request.method} ${request.url}`;
  const outgoing = open(request, body);
  const chunks: Buffer[] = [];
  let head = EMPTY;
  let exitText: string | undefined;
  let resolveDone: ((result: JobResult) => void) | undefined;
  const done = new Promise<JobResult>((resolve) => (resolveDone = resolve));

  /** Only the first call counts. */
  const end = (
    outcome: (evidence: Evidence[]) => Pick<JobResult, 'check' | 'fatal' | 'signalled'>,
  ): boolean => {
    if (!resolveDone) return false;
    const output = { stdout: Buffer.concat(chunks.splice(0)), stderr: head };
    resolveDone({ ...output, exitText, ...outcome(outputBoxes(output).reverse()) });
    resolveDone = undefined;
    outgoing.destroy();
    return true;
  };
  const fail = (error: unknown): void => {
    const doing = `${what} got ${head.length > 0 ? 'only a part of a' : 'no'} response`;
    end((evidence) => unanswered(doing, error, evidence));
  };
  const receive = (response: http.IncomingMessage, hasBody: boolean): void => {
    head = headOf(response);
    const complete = (): void => void end((evidence) => ({ check: statusCheck(what, response, evidence) }));
    if (!hasBody) {
      complete();
      return;
    }
    let size = 0;
    response.on('error', fail).on('end', complete);
    response.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      if ((size += chunk.length) <= MAX_OUTPUT) return;
      const message = `${what} was stopped: its body passed the limit of 128 MiB`;
      end((evidence) => ({ check: interrupted('http'), fatal: { code: 'limit', message, evidence } }));
    });
  };
  outgoing.on('error', fail).on('response', (response) => receive(response, true));
  for (const event of ['upgrade', 'connect'])
    outgoing.on(event, (response: http.IncomingMessage) => {
      receive(response, false);
      response.socket.destroy();
    });
  outgoing.end(body);

  const stop = (): boolean => {
    exitText = 'interrupted';
    return end(() => ({ check: interrupted('http'), signalled: true }));
  };
  return { done, signal: stop, stop };
}

function open({ method, headers, url }: HttpRequest, body: Buffer | undefined): http.ClientRequest {
  const address = new URL(url);
  const client = address.protocol === 'https:' ? https : http;
  const fields = new Map<string, [name: string, values: string[]]>();
  for (const [name, value] of headers) {
    const [, earlier = []] = fields.get(name.toLowerCase()) ?? [];
    fields.set(name.toLowerCase(), [name, [...earlier, latin1(value)]]);
  }
  const addDefault = (name: string, value: string): void => {
    if (!fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), [name, [value]]);
  };
  addDefault('User-Agent', 'txtest');
  addDefault('Accept', '*/*');
  if (body) addDefault('Content-Type', 'application/x-www-form-urlencoded');
  if (body && !fields.has('transfer-encoding')) addDefault('Content-Length', String(body.length));
  try {
    return client.request(address, {
      method,
      path: targetOf(url),
      headers: Object.fromEntries(
        [...fields.values()].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
      ),
      // The global agent keeps connections open, and may go through the host's proxy.
      agent: new client.Agent(),
    });
  } catch (error) {
    throw new TestError('usage', `cannot send ${method} ${url}: ${messageOf(error)}`);
  }
}

/** The path and the query as they were written. `URL` would tidy away the `..` that a test wants its server to see. */
function targetOf(url: string): string {
  const target = latin1(url.replace(/^\w+:\/\/[^/?#]*\/?/, '/').replace(/#.*/s, ''));
  return target.replace(
    /[^!-~]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** Node takes the head of a message as a character for each byte. */
function latin1(text: string): string {
  return toBytes(text).toString('latin1');
}

function headOf({
  httpVersion,
  statusCode = 0,
  statusMessage = '',
  rawHeaders,
}: http.IncomingMessage): Buffer {
  const fields = rawHeaders.map((text, at) => (at % 2 === 0 ? `${text}: ` : `${text}\n`));
  return Buffer.from(`HTTP/${httpVersion} ${statusCode} ${statusMessage}\n${fields.join('')}`, 'latin1');
}

function statusCheck(
  what: string,
  { statusCode: status = 0 }: http.IncomingMessage,
  evidence: Evidence[],
): CheckResult {
  const passed = status < 400;
  const why: Diagnostic = {
    code: passed ? 'unexpected-success' : 'http-status',
    message: `${what} got status ${status}${passed ? ', but ! says that it must be 400 or more' : ''}`,
    fields: { status },
    evidence,
  };
  return { passed, explain: () => why };
}

function unanswered(doing: string, error: unknown, evidence: Evidence[]): Pick<JobResult, 'check' | 'fatal'> {
  const worded = fromSystem(error, doing);
  const message = worded instanceof TestError ? worded.message : `${doing}: ${messageOf(error).trim()}`;
  const hints =
    errnoName(error) === 'ECONNREFUSED' ? ['if the server is still starting, write: eventually http …'] : [];
  const why: Diagnostic = { code: 'no-response', message, hints, evidence };
  const vacuous: Diagnostic = {
    code: why.code,
    message: `${message}; the line passes without an error status`,
  };
  const isMachines = worded instanceof TestError && !(worded instanceof FileError);
  return {
    check: { passed: false, explain: () => why, vacuous },
    fatal: isMachines ? worded.diagnostic : undefined,
  };
}

/** The same request for the log. `body` is the file that it came from, or with `isStream` the stream. */
export function curlLine(
  workDir: string,
  { method, headers, url }: HttpRequest,
  body: { name: string; isStream: boolean } | undefined,
  background: boolean,
): Deferred<string> {
  const words = [
    ...['curl', '-gi', '--fail-with-body', '--noproxy', '*'],
    ...(url.includes('/.') ? ['--path-as-is'] : []),
    ...(method === (body ? 'POST' : 'GET') ? [] : method === 'HEAD' ? ['-I'] : ['-X', method]),
    ...headers.flatMap(([name, value]) => ['-H', value ? `${name}: ${value}` : `${name};`]),
    ...(body ? ['--data-binary', body.isStream ? '@-' : `@${asOperand(body.name)}`] : []),
    url.replaceAll(' ', '%20'),
  ];
  const suffix = (background ? ' &' : '') + (body?.isStream ? ` # reads the ${body.name} above` : '');
  return shellLine(workDir, words, (quoted) => quoted.join(' ') + suffix);
}
