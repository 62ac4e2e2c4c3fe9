// Commands for testing a server: a port for it, and a request to it.
import { followCuts } from '../../match/rewrite.js';
import { shellLine } from '../../runtime/shell.js';
import { toBytes } from '../../util/bytes.js';
import { UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import type { HttpRequest } from '../stand-ins/request.js';
import { isStreamName } from '../streams.js';
import { readFileOrStream, variableName } from './operands.js';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export const freeport: ScriptCommand = {
  usage: 'NAME',
  summary: 'set a variable to a free TCP port on `127.0.0.1`',
  arity: [1, 1],
  vet: ([name = '']) => variableName(name),
  async run({ test }, [name = '']) {
    variableName(name);
    const port = await (await import('../stand-ins/ports.js')).reservePort(test);
    test.env.set(name, String(port));
    test.log.shell(shellLine(test.workDir, ['export', `${name}=${port}`]), true);
  },
};

export const http: ScriptCommand = {
  usage: '[-X method] [-H header]... [-d file] url',
  summary: 'send an HTTP request, and check that the status is below 400',
  arity: [1, Infinity],
  vet: parseHttp,
  async start(state, args, background) {
    const { file, ...request } = parseHttp([...args]);
    // A URL is sent without its fragment, and a header's value is logged apart from its name.
    const sent = [request.url.replace(/#.*/s, ''), ...request.headers.map(([, value]) => value)];
    followCuts(toBytes(args.join('\n')), sent, state.test);
    const body = file === undefined ? undefined : await readFileOrStream(state, file);
    const { curlLine, startRequest } = await import('../stand-ins/request.js');
    const from = file === undefined ? undefined : { name: file, isStream: isStreamName(file) };
    state.test.log.shell(curlLine(state.test.workDir, request, from, background));
    return startRequest(request, body);
  },
};

function parseHttp(args: string[]): HttpRequest & { file?: string } {
  const headers: HttpRequest['headers'] = [];
  const values = new Map<string, string>();
  const operands: string[] = [];
  for (let arg; (arg = args.shift()) !== undefined;) {
    if (!arg.startsWith('-')) {
      operands.push(arg);
      continue;
    }
    if (!['-X', '-H', '-d'].includes(arg)) throw new UsageError(`unknown flag ${arg}`, arg);
    const value = args.shift();
    if (value === undefined) throw new UsageError(`${arg} needs a value`, arg);
    if (values.has(arg)) throw new UsageError(`${arg} is given twice`, arg);
    if (arg === '-H') headers.push(parseHeader(value));
    else values.set(arg, value);
  }
  const [url, surplus] = operands;
  if (url === undefined) throw new UsageError('the URL is missing');
  if (surplus !== undefined)
    throw new UsageError(
      `want one URL, but got ${url} and ${surplus}`,
      `${url} ${surplus}`,
      "put text with spaces in 'single quotes'",
    );
  const file = values.get('-d');
  const method = values.get('-X') ?? (file === undefined ? 'GET' : 'POST');
  if (!TOKEN.test(method)) throw new UsageError(`${method || 'an empty word'} is not a method`, method);
  // With an empty port, as a variable that is not set gives, the request would go to port 80.
  if (!/^https?:\/\/[^\s/\\?#]*[^\s/\\?#:](?:[/?#]|$)/i.test(url) || !URL.canParse(url))
    throw new UsageError(`${url || 'an empty word'} is not a URL such as http://127.0.0.1:8080/path`, url);
  return { method: method.toUpperCase(), headers, url, file };
}

function parseHeader(text: string): [name: string, value: string] {
  const [, name = '', value = ''] = /^([^:]*):[ \t]*(.*)$/s.exec(text) ?? [];
  if (!TOKEN.test(name) || /(?![\t\x80-\x9f])\p{Cc}/u.test(value))
    throw new UsageError(`${text || 'an empty word'} is not a header such as 'Name: value'`, text);
  return [name, value];
}
