// Tells a secret from its name or its shape. Only values that txtest is given are judged, and never a program's output.
import { unescape } from 'node:querystring';

/** `USE_TOKEN=true` is no secret, and hiding every "true" would ruin the reports. */
export const MIN_GUESSED = 6;

const SECRET_NAME =
  /TOKEN(?!I)|SECRET|PASS(?:WORD|WD|PHRASE)|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|_PWD$|(?:^|_)(?:KEYS?|PASS|PAT|AUTH|AUTHORIZATION|COOKIE|DSN)(?:_|$)/i;

const TOKEN = anyOf([
  /(?:gh[opsur]_|github_pat_|gl(?:pat|rt|cbt|dt|ptt)-|xox[a-z]-|xapp-|sk-)[\w-]{16,}/,
  // npm's own variables start the same way, and are in lower case.
  /npm_(?=[\w-]{0,40}[A-Z\d])[\w-]{16,}/,
  /(?:[sr]k_(?:live|test)_|whsec_)[A-Za-z\d]{8,}/,
  /(?:hf_|shp(?:at|ss|ca)_|do[opr]_v1_|AGE-SECRET-KEY-1)[A-Za-z\d]{30,}/,
  /(?:AIza|pypi-AgE|ya29\.|hvs\.|dckr_pat_|GOCSPX-)[\w-]{24,}/,
  /A[KS]IA[A-Z\d]{16}/,
  /SG\.[\w-]{16,}\.[\w-]{16,}/,
  /eyJ[\w-]{8,500}\.eyJ[\w-]{8,}\.[\w-]{8,}/,
]);
const PRIVATE_KEY = /PRIVATE KEY(?: BLOCK)?-----/;

/** The address is itself the credential. The group is its path. */
const WEBHOOK = anyOf([
  /https?:\/\/(?:[\w-]+\.)*(?:web)?hooks?\.[\w-]+\.[\w.:-]+\/([^\s"'<>]+)/,
  /https?:\/\/[\w.:-]+(?:\/[\w.-]+){0,3}\/(?:web)?hooks?\/([^\s"'<>]+)/,
  /https:\/\/api\.telegram\.org\/bot([^\s"'<>]+)/,
]);
/** A webhook of a server that the tests start themselves is no secret. */
const REMOTE_URL = /^https?:\/\/(?!localhost\b|127\.|\[::1\])[^\s/]+\/(\S+)$/;

/** The groups are the user and the password: in a URL, in Go's MySQL driver, and in Oracle's. */
const LOGINS = [
  /:\/\/([^\s/:@]*):([^\s/]+)@/g,
  /^([\w.-]+):(?!\/\/)(\S+)@(?:tcp|unix)\(/g,
  /\bjdbc:oracle:\w+:(\w+)\/(\S+)@/g,
];
/** A setting in a connection string, a query or a command line. */
const PASSWORD_SETTING =
  /(?:pass(?:word|wd)|(?<=;\s?)pwd)\s?=\s?(?:"([^"]+)"|'([^']+)'|\{([^}]+)\}|(?<=;[^;]{1,20})([^;]+)(?=;)|([^\s;&"']+))/gi;
/** These words have other meanings too, so the group must also look random. */
const RANDOM_IN = [
  /(?:key|token|secret|\bsig|signature)=["']?([^\s;&"']+)/gi,
  /\b(?:Bearer|Basic) ([\w+/.~=-]+)/gi,
  /:\/\/([\w-]+)@/g,
];

export function hasSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}

/** The texts to redact for a value: all of it, the parts that a program may print by themselves, or nothing. */
export function secretsIn(value: string, name = ''): string[] {
  const tokens = [...value.matchAll(TOKEN)].map(([token]) => token);
  const named = /WEB_?HOOK/i.test(name) ? REMOTE_URL.exec(value) : null;
  const hooks = [
    ...(named ? [named] : []),
    ...[...value.matchAll(WEBHOOK)].filter((match) => randomParts(groupOf(match)).length > 0),
  ].flatMap((match) => [match[0], ...randomParts(groupOf(match))]);

  // A password such as "test", or the "postgres" of postgres:postgres, is redacted only with what is around it.
  // A short one for this machine's own server is not worth that.
  const weak = /\b(?:localhost|127\.0\.0\.1)\b/.test(value) ? '' : value;
  const logins = LOGINS.flatMap((login) => [...value.matchAll(login)]).map(([, user, password = '']) =>
    password.length < MIN_GUESSED ? weak : password === user ? value : password,
  );
  const settings = [...value.matchAll(PASSWORD_SETTING)]
    .map(groupOf)
    .filter((password) => !/^(?:\$|(?:\{\}|true|false|yes|no|\d)$)/i.test(password))
    .map((password) => (password.length < MIN_GUESSED ? weak : password));
  const random = RANDOM_IN.flatMap((place) => [...value.matchAll(place)].map(groupOf)).filter(looksRandom);

  const isWhole = hasSecretName(name) || tokens.length > 0 || PRIVATE_KEY.test(value);
  const parts = [...logins, ...settings, ...random].flatMap((part) => [part, unescape(part)]);
  return [...new Set([isWhole ? value : '', ...tokens, ...hooks, ...parts])].filter(
    (text) => text.length >= MIN_GUESSED,
  );
}

function randomParts(path: string): string[] {
  return path.split(/[/?&=#]/).filter(looksRandom);
}

/** It has a long run of letters and digits that is no word and no number, or it is a UUID or base64. */
function looksRandom(text: string): boolean {
  const isMixed = (run: string): boolean =>
    /[a-z]/i.test(run) && /\d|^[A-Z]+$|[A-Z]{2}.*[a-z][A-Z]/.test(run);
  return (
    (text.match(/[A-Za-z\d]{16,}/g) ?? []).some(isMixed) ||
    /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ||
    (/^[\w+/%=-]{20,}$/.test(text) && [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(text)))
  );
}

/** The first group that took part. */
function groupOf(match: readonly (string | undefined)[]): string {
  return match.slice(1).find(Boolean) ?? '';
}

function anyOf(shapes: RegExp[]): RegExp {
  return new RegExp(`\\b(?:${shapes.map(({ source }) => source).join('|')})`, 'g');
}
