// The tokens of the CI job. No test is given them, but one may come across them, as when it copies the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { hostVariable } from '../../util/variables.js';
import { projectRoot } from '../repository.js';
import { MIN_GUESSED, secretsIn } from './shapes.js';

const TOKEN_VARIABLES = [
  'GITHUB_TOKEN',
  'GH_TOKEN',
  'ACTIONS_RUNTIME_TOKEN',
  'ACTIONS_ID_TOKEN_REQUEST_TOKEN',
  'CI_JOB_TOKEN',
];

/** `input` is the action's `token`, which a workflow may have replaced with another than the job's. */
export function jobTokens(input = ''): string[] {
  const roots = new Set([projectRoot(), hostVariable('GITHUB_WORKSPACE') ?? []].flat());
  return [
    input,
    ...TOKEN_VARIABLES.map((name) => hostVariable(name) ?? ''),
    ...[...roots].flatMap(checkoutTokens),
  ].filter((token) => token.length >= MIN_GUESSED);
}

/** actions/checkout writes a header into the configuration, and from v6 into a file that it includes. GitLab uses the URL. */
function checkoutTokens(root: string): string[] {
  const config = textOf(path.join(root, '.git', 'config'));
  const included = new Set(valuesOf(config, /path = "?(.*git-credentials-[\w-]+\.config)/));
  const headers = [config, ...[...included].map(textOf)].flatMap((text) =>
    valuesOf(text, /extraheader = "?authorization: (\w+ [^\s"]+)/),
  );
  return [...headers.map(tokenOf), ...valuesOf(config, /url = (\S+)/).flatMap((url) => secretsIn(url))];
}

function tokenOf(header: string): string {
  const [scheme = '', credential = ''] = header.split(' ');
  if (scheme.toLowerCase() !== 'basic') return credential;
  return Buffer.from(credential, 'base64')
    .toString()
    .replace(/^[^:]*:/, '');
}

function valuesOf(config: string, setting: RegExp): string[] {
  return [...config.matchAll(new RegExp(`^[ \\t]*${setting.source}`, 'gim'))].map(([, value = '']) => value);
}

/** What txtest cannot read, a test cannot copy. */
function textOf(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
