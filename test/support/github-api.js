// A stand-in on loopback for GitHub's REST API, which refuses what GitHub documents that it refuses.
import { isUtf8 } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { scratch } from './files.js';

export const HEAD = 'f'.repeat(40);
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
/** GitHub asks for a second between writes. A little less allows for the clock. */
const WRITE_GAP_MS = 950;

class Refusal extends Error {
  constructor(status, message, headers) {
    super(message);
    Object.assign(this, { status, headers });
  }
}

function need(condition, message) {
  if (!condition) throw new Refusal(422, message);
}

/**
 * `api.head` maps paths to their text at the head commit, and `api.files` is the pull request's diff. `api.fault`
 * may answer a request with `[status, message, headers]`, or 'cut' to break off the reply. `api.refused` records
 * each breach of a limit. With `api.person`, the token is that user's instead of the job's. `api.repository` is a
 * folder whose Git objects it serves, in trees of at most `api.maxEntries`.
 */
export async function startApi(t) {
  const api = {
    headSha: HEAD,
    lastId: 0,
    maxEntries: 100_000,
    lastWrite: -Infinity,
    head: {},
    files: [],
    comments: [],
    reviews: [],
    reviewComments: [],
    checks: [],
    required: { byProtection: [], byRuleset: [] },
    requests: [],
    refused: [],
    fault: () => undefined,
  };
  const server = http.createServer(async (request, response) => {
    const url = new URL(request.url, origin);
    const route = `${request.method} ${decodeURIComponent(url.pathname).replace('/repos/example/project', '')}`;
    const body = JSON.parse((await text(request)) || '{}');
    api.requests.push({ route, at: Date.now() });
    const send = (status, reply, headers) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(reply));
    const fault = api.fault(route, body);
    if (fault === 'cut')
      return response
        .writeHead(200, { 'content-type': 'application/json' })
        .write('[', () => request.socket.end());
    if (fault) return send(fault[0], { message: fault[1] }, fault[2]);
    try {
      if (request.headers.authorization !== 'token job-token') throw new Refusal(401, 'Bad credentials');
      const objects = api.repository && answerFromGit(api, route, body, url);
      if (objects) return send(200, objects);
      if (request.method !== 'GET') {
        need(performance.now() - api.lastWrite >= WRITE_GAP_MS, 'writes are too close');
        api.lastWrite = performance.now();
      }
      const reply = answer(api, route, body, url);
      if (request.method === 'DELETE') return response.writeHead(204).end();
      send(request.method === 'POST' ? 201 : 200, ...(Array.isArray(reply) ? page(reply, url) : [reply]));
    } catch (error) {
      if (![403, 404].includes(error.status)) api.refused.push(`${route}: ${error.message}`);
      send(error.status ?? 500, { message: error.message });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  /** Sets the event that starts the following steps. */
  api.trigger = (name, payload = { pull_request: { number: 5, head: { sha: api.headSha } } }) => {
    api.env = {
      GITHUB_API_URL: origin,
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: path.join(scratch({ event: JSON.stringify(payload) }), 'event'),
    };
  };
  api.trigger('pull_request');
  return api;
}

function page(items, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  url.searchParams.set('page', number + 1);
  return [
    items.slice((number - 1) * size, number * size),
    items.length > number * size && { link: `<${url}>; rel="next"` },
  ];
}

function answerFromGit({ repository, maxEntries }, route, { query }, url) {
  const git = (args, input) => execFileSync('git', args, { cwd: repository, input });
  const [, kind, name] = /^GET \/(git\/trees|git\/blobs|compare)\/(.*)/.exec(route) ?? [];
  if (kind === 'compare')
    return { merge_base_commit: { sha: `${git(['merge-base', ...name.split('...')])}`.trim() } };
  if (kind === 'git/blobs') return { content: git(['cat-file', 'blob', name]).toString('base64') };
  if (kind) {
    const listing = git(['ls-tree', '-z', ...(url.searchParams.has('recursive') ? ['-r', '-t'] : []), name]);
    const entries = [...`${listing}`.matchAll(/\d+ (\w+) (\w+)\t([^\0]*)/g)];
    const tree = entries.slice(0, maxEntries).map(([, type, sha, path]) => ({ type, sha, path }));
    return { tree, truncated: entries.length > maxEntries };
  }
  if (route !== 'POST /graphql') return undefined;
  const asked = [...query.matchAll(/(\w+): object\(oid: "(\w+)"\) \{ \.\.\. on Blob \{ text \} \}/g)];
  let rest = git(['cat-file', '--batch'], asked.map(([, , id]) => `${id}\n`).join(''));
  const blobs = asked.map(([, alias]) => {
    const start = rest.indexOf('\n') + 1;
    const end = start + Number(rest.toString('latin1', 0, start).split(' ')[2]);
    const bytes = rest.subarray(start, end);
    rest = rest.subarray(end + 1);
    return [alias, { text: isUtf8(bytes) ? `${bytes}` : null }];
  });
  return { data: { repository: Object.fromEntries(blobs) } };
}

function answer(api, route, body, url) {
  const id = Number(/\/(\d+)$/.exec(route)?.[1]);
  if (route.startsWith('GET /contents/')) {
    const content =
      url.searchParams.get('ref') === HEAD ? api.head[route.slice('GET /contents/'.length)] : undefined;
    if (content === undefined) throw new Refusal(404, 'Not Found');
    return { type: 'file', encoding: 'base64', content: Buffer.from(content).toString('base64') };
  }
  switch (route.replace(/\/\d+$/, '/ID')) {
    case 'GET /user':
      if (api.person) return api.person;
      throw new Refusal(403, 'Resource not accessible by integration');
    case 'GET /pulls/ID':
      return { head: { sha: api.headSha } };
    case 'GET /branches/main':
      return { protection: { required_status_checks: { contexts: api.required.byProtection } } };
    case 'GET /rules/branches/main':
      return api.required.byRuleset.map((context) => ({
        type: 'required_status_checks',
        parameters: { required_status_checks: [{ context }] },
      }));
    case 'POST /check-runs':
      need(body.name && /^[\da-f]{40}$/.test(body.head_sha), 'a check needs a name and a commit');
      api.checks.push({ ...body, annotations: checkedAnnotations(body.output) });
      return { id: api.checks.length };
    case 'PATCH /check-runs/ID':
      api.checks[id - 1].annotations.push(...checkedAnnotations(body.output));
      return { id };
    case 'GET /issues/5/comments':
      return numbered(api, api.comments);
    case 'POST /issues/5/comments':
      api.comments.push({ user: api.person ?? BOT, body: checkedBody(body) });
      return numbered(api, api.comments).at(-1);
    case 'PATCH /issues/comments/ID':
      return Object.assign(api.comments[indexOf(api.comments, id)], { body: checkedBody(body) });
    case 'DELETE /issues/comments/ID':
      return api.comments.splice(indexOf(api.comments, id), 1);
    case 'GET /pulls/5/files':
      return api.files;
    case 'GET /pulls/5/comments':
      return numbered(api, api.reviewComments);
    case 'DELETE /pulls/comments/ID':
      return api.reviewComments.splice(indexOf(api.reviewComments, id), 1);
    case 'PUT /pulls/5/reviews/ID':
      return Object.assign(api.reviews[id - 1], { body: checkedBody(body) });
    case 'POST /pulls/5/reviews':
      need(
        body.commit_id === HEAD && body.event === 'COMMENT' && checkedBody(body),
        'a review needs the head and a body',
      );
      for (const comment of body.comments) checkPosition(api, comment);
      for (const comment of body.comments)
        api.reviewComments.push({ ...comment, pull_request_review_id: api.reviews.length + 1 });
      return { id: api.reviews.push(body) };
    default:
      throw new Refusal(400, 'no such route');
  }
}

/** Ids rise, and are given to what a test has added too. */
function numbered(api, items) {
  for (const item of items) item.id ??= ++api.lastId;
  return items;
}

function indexOf(items, id) {
  const index = items.findIndex((item) => item.id === id);
  if (index < 0) throw new Refusal(404, 'Not Found');
  return index;
}

function checkedBody({ body }) {
  need(body.length <= 65_536, 'the body is too long');
  return body;
}

function checkedAnnotations({ title, summary, annotations }) {
  need(title && summary && Buffer.byteLength(summary) <= 65_535, 'the summary is missing or too long');
  need(annotations.length <= 50, 'too many annotations');
  for (const { path, title, message, start_line, end_line, annotation_level } of annotations) {
    need(path && message, 'an annotation needs a path and a message');
    need(title.length <= 255 && Buffer.byteLength(message) <= 65_536, 'an annotation is too long');
    need(
      start_line >= 1 && end_line >= start_line && ['failure', 'warning'].includes(annotation_level),
      'a bad annotation',
    );
  }
  return annotations;
}

function checkPosition(api, comment) {
  const { path, line, start_line: start = line } = comment;
  checkedBody(comment);
  need(!('start_line' in comment) || start < line, 'start_line must come before line');
  const hunks =
    api.files.find(({ filename }) => filename === path)?.patch?.matchAll(/^@@ .* \+(\d+),(\d+) @@/gm) ?? [];
  need(
    [...hunks].some(([, from, count]) => start >= +from && line < +from + +count),
    'the line is not in the diff',
  );
}
