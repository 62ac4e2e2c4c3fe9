// Gets Git's objects from the API, for what a shallow checkout lacks. The token needs only to read contents.
import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { validate } from '../../results/stored.js';
import type { Api } from './api.js';

export interface TreeEntry {
  path: string;
  type: string;
  sha: string;
}

const OBJECT_ID = v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/));
const TREE = v.object({
  truncated: v.boolean(),
  tree: v.array(v.object({ path: v.string(), type: v.string(), sha: OBJECT_ID })),
});
const TEXTS = v.object({
  repository: v.record(v.string(), v.nullable(v.object({ text: v.nullish(v.string()) }))),
});
/** A job's token has 1,000 requests an hour, for all its jobs, so files come many to a query. */
const [PER_QUERY, MAX_QUERIES, MAX_SINGLE] = [100, 50, 50];

/** `known` is the checkout's tree. In a repository too large for one reply, it spares the folders that are the same. */
export async function downloadTree(
  api: Api,
  commit: string,
  known: readonly TreeEntry[],
): Promise<TreeEntry[]> {
  const { git } = (await api.octokit()).rest;
  const below = async (sha: string, prefix: string): Promise<TreeEntry[]> => {
    const ask = async (recursive?: 'true'): Promise<{ truncated: boolean; tree: TreeEntry[] }> => {
      const { data } = await git.getTree({ ...api.repo, tree_sha: sha, recursive });
      const { truncated, tree } = validate('a tree', TREE, data);
      return { truncated, tree: tree.map((entry) => ({ ...entry, path: prefix + entry.path })) };
    };
    const whole = await ask('true');
    if (!whole.truncated) return whole.tree;
    const top = await ask();
    if (top.truncated) throw new Error(`the folder /${prefix} has more files than the API lists`);
    let entries = top.tree;
    for (const folder of top.tree.filter(({ type }) => type === 'tree')) {
      const isSame = known.some((entry) => entry.sha === folder.sha && entry.path === folder.path);
      const inside = `${folder.path}/`;
      entries = entries.concat(
        isSame ? known.filter(({ path }) => path.startsWith(inside)) : await below(folder.sha, inside),
      );
    }
    return entries;
  };
  return below(commit, '');
}

export async function downloadMergeBase(api: Api, base: string, head: string): Promise<string> {
  const { repos } = (await api.octokit()).rest;
  const { data } = await repos.compareCommitsWithBasehead({
    ...api.repo,
    basehead: `${base}...${head}`,
    per_page: 1,
  });
  const reply = v.object({ merge_base_commit: v.object({ sha: OBJECT_ID }) });
  return validate('a comparison', reply, data).merge_base_commit.sha;
}

/** The result lacks those beyond the limits on requests. Each blob is checked against its id. */
export async function downloadBlobs(api: Api, wanted: readonly string[]): Promise<Map<string, Buffer>> {
  const ids = [...new Set(wanted)];
  const blobs = new Map<string, Buffer>();
  const keep = (id: string, bytes: Buffer): void => {
    const hash = createHash(id.length === 40 ? 'sha1' : 'sha256').update(`blob ${bytes.length}\0`);
    if (hash.update(bytes).digest('hex') === id) blobs.set(id, bytes);
  };
  for (let at = 0; at < Math.min(ids.length, PER_QUERY * MAX_QUERIES); at += PER_QUERY) {
    const some = ids.slice(at, at + PER_QUERY);
    const texts = await queryTexts(api, some).catch(() => undefined);
    if (!texts) break;
    for (const [index, id] of some.entries()) keep(id, Buffer.from(texts[`b${index}`]?.text ?? ''));
  }
  // A query does not give the exact bytes of a file that is long or not UTF-8.
  for (const id of ids.filter((each) => !blobs.has(each)).slice(0, MAX_SINGLE)) {
    const { data } = await (await api.octokit()).rest.git.getBlob({ ...api.repo, file_sha: id });
    keep(id, Buffer.from(validate('a file', v.object({ content: v.string() }), data).content, 'base64'));
  }
  return blobs;
}

async function queryTexts(api: Api, ids: string[]): Promise<v.InferOutput<typeof TEXTS>['repository']> {
  const fields = ids.map((id, index) => `b${index}: object(oid: "${id}") { ... on Blob { text } }`);
  const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(' ')} } }`;
  return v.parse(TEXTS, await (await api.octokit()).graphql(query, api.repo)).repository;
}
