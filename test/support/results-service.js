// A stand-in on loopback for GitHub's artifact and cache service. It hands out addresses in the blob store.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { scratch, writeFiles } from './files.js';
import { mustRun } from './process.js';

/**
 * Stops when the test `t` ends. For a method's call, `service.fault` may return a status, a reply, 'hang', 'reset',
 * 'lost' (carried out, then reset) or 'cut' (closed in the middle of the reply).
 */
export async function startService(t, blobs) {
  const service = { artifacts: [], caches: [], calls: [], fault: () => undefined };
  const methods = { ...artifactMethods(service, blobs), ...cacheMethods(service, blobs) };
  const server = http.createServer(async (request, response) => {
    if (!request.url.startsWith('/twirp/')) return response.writeHead(404).end();
    const method = path.basename(request.url);
    const body = await json(request);
    service.calls.push(method);
    const fault = service.fault(method, body);
    if (fault === 'hang') return;
    if (fault === 'reset') return request.socket.destroy();
    if (fault === 'cut') return response.writeHead(200).write('{', () => request.socket.end());
    const answer = () =>
      isAuthorized(request, method, body) ? methods[method](body, claimsOf(request)) : 401;
    if (fault === 'lost') return Promise.resolve(answer()).then(() => request.socket.destroy());
    const reply = fault ?? (await answer());
    const status = typeof reply === 'number' ? reply : 200;
    response.writeHead(status, {
      'content-type': 'application/json',
      ...(status === 429 && { 'retry-after': '1' }),
    });
    response.end(
      JSON.stringify(status === 200 ? reply : { code: 'refused', msg: `the service answered ${status}` }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());

  let jobs = 0;
  /** What the runner adds to the environment of one job. */
  service.env = (runId = '77', scopes = []) => {
    const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
    return {
      GITHUB_RUN_ID: runId,
      ACTIONS_RESULTS_URL: `http://127.0.0.1:${server.address().port}/`,
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RUNTIME_TOKEN: `${part({ alg: 'none' })}.${part({ scp: `Actions.Results:${runId}:job${++jobs}`, refs: [...scopes, 'refs/heads/main'] })}.x`,
    };
  };
  return service;
}

function claimsOf({ headers }) {
  const claims = /^Bearer [\w-]+\.([\w-]+)\./.exec(headers.authorization)?.[1];
  return claims && JSON.parse(Buffer.from(claims, 'base64url'));
}

/** A job acts as itself, but names the uploader to download. */
function isAuthorized(request, method, body) {
  const claims = claimsOf(request);
  if (!claims) return false;
  if (!method.includes('Artifact')) return true;
  const [, run, job] = claims.scp.split(':');
  const isOwnJob = job === body.workflow_job_run_backend_id;
  return run === body.workflow_run_backend_id && (isOwnJob || method === 'GetSignedArtifactURL');
}

function artifactMethods(service, blobs) {
  const inRun = (request) => service.artifacts.filter(({ run }) => run === request.workflow_run_backend_id);
  const named = (request) => inRun(request).find(({ name }) => name === request.name);
  const isOwn = (request) => named(request)?.job === request.workflow_job_run_backend_id;
  // Ids fall, because nothing may rely on their order.
  let id = 9000;
  return {
    async CreateArtifact(request) {
      // The client takes an address that ends in `.zip` for an archive.
      const type = request.mime_type;
      const url = await blobs.newUrl(type === 'application/zip' ? '.zip' : '');
      if (named(request)) return 409;
      const { name, workflow_run_backend_id: run, workflow_job_run_backend_id: job } = request;
      const days =
        request.expires_at && Math.round((Date.parse(request.expires_at) - Date.now()) / 86_400_000);
      service.artifacts.push({ name, run, job, url, days, type });
      return { ok: true, signed_upload_url: url };
    },
    FinalizeArtifact(request) {
      if (!isOwn(request) || named(request).id) return 404;
      Object.assign(named(request), { id: --id, size: request.size, digest: request.hash });
      return { ok: true, artifact_id: String(id) };
    },
    ListArtifacts: (request) => ({
      artifacts: inRun(request)
        .filter((artifact) => artifact.id && artifact.name === (request.name_filter ?? artifact.name))
        .filter((artifact) => artifact.id === Number(request.id_filter ?? artifact.id))
        .map(({ run, job, id, name, size, digest }) => ({
          workflow_run_backend_id: run,
          workflow_job_run_backend_id: job,
          database_id: String(id),
          name,
          size,
          digest,
        })),
    }),
    GetSignedArtifactURL(request) {
      if (!isOwn(request) || !named(request).id) return 404;
      named(request).downloaded = true;
      return { signed_url: named(request).url };
    },
  };
}

/** A run saves to its own ref. It reads that, then its pull request's base, then the default branch. */
function cacheMethods(service, blobs) {
  const entry = ({ key, version }, { refs: [ref] }) =>
    service.caches.find((other) => other.key === key && other.version === version && other.ref === ref);
  return {
    async CreateCacheEntry({ key, version }, claims) {
      const url = await blobs.newUrl('');
      if (entry({ key, version }, claims)) return 409;
      service.caches.push({ key, version, url, ref: claims.refs[0] });
      return { ok: true, signed_upload_url: url };
    },
    FinalizeCacheEntryUpload(request, claims) {
      entry(request, claims).ready = true;
      return { ok: true, entry_id: '1' };
    },
    GetCacheEntryDownloadURL({ key, restore_keys: prefixes = [], version }, { refs }) {
      const usable = service.caches.filter((other) => other.ready && other.version === version);
      const found = refs
        .flatMap((ref) =>
          [key, ...prefixes].map((prefix) =>
            usable.findLast((other) => other.ref === ref && other.key.startsWith(prefix)),
          ),
        )
        .find(Boolean);
      return found ? { ok: true, signed_download_url: found.url, matched_key: found.key } : { ok: false };
    },
  };
}

export async function downloadZip(artifact) {
  return Buffer.from(await (await fetch(artifact.url)).arrayBuffer());
}

/** Unpacks an artifact into a new folder, and its bundle, if it has one, into `bundle/` there. */
export async function download(artifact) {
  const files = unzipSync(await downloadZip(artifact));
  const folder = writeFiles(scratch(), files);
  if ('bundle.tar.gz' in files) {
    fs.mkdirSync(path.join(folder, 'bundle'));
    await mustRun('tar', ['-xzf', 'bundle.tar.gz', '-C', 'bundle'], { cwd: folder });
  }
  return folder;
}
