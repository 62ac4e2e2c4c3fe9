// Which values look like secrets. All are made up, and put together here so that no scanner takes them for real.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { secretsIn } from '../../build/config/secrets/shapes.js';
import { remnantsOf } from '../../build/match/remnants.js';
import { Redactor } from '../../build/results/redact.js';

const R = 'Zq7madeUp0Zq7madeUp1Zq7madeUp2xy';

test('a value of a known shape is redacted, and so is its secret part alone', () => {
  for (const [value, part = R, name = 'X'] of [
    [`https://hooks.slack.com/services/T0000/B0000/${R}`],
    [`https://discord.com/api/webhooks/1234567890123456789/${R}`],
    [`https://corp.webhook.office.com/webhookb2/a@b/IncomingWebhook/${R}/c`],
    [`https://chat.example.com/hooks/${R}`],
    [`https://api.telegram.org/bot123:${R}/sendMessage`, `123:${R}`],
    [`https://chat.googleapis.com/v1/spaces/A/messages?key=k&token=${R}`],
    [`https://a.blob.core.windows.net/c?sv=2024&sig=${R}`],
    [`https://${R}@o1.ingest.sentry.io/2`],
    ['https://example.com/notify/abc', 'https://example.com/notify/abc', 'DEPLOY_WEBHOOK'],
    ['Server=db;User Id=app;Password=made up;Encrypt=true', 'made up'],
    ['Driver={SQL Server};Uid=app;Pwd={made;up}', 'made;up'],
    ["host=db user=app password='made up' sslmode=require", 'made up'],
    ['jdbc:mysql://db/app?user=app&password=made%2Fup', 'made/up'],
    [`AccountName=a;AccountKey=${R}+/==;EndpointSuffix=x`, `${R}+/==`],
    ['postgres://app:made@up@db/app', 'made@up'],
    ['redis://:abc@cache.example.com', 'redis://:abc@cache.example.com'],
    ['app:madeup@tcp(db:3306)/app', 'madeup'],
    ['jdbc:oracle:thin:app/madeup@db:1521/app', 'madeup'],
    [`Authorization: Bearer ${R}`],
    ...['sk_live_', 'rk_live_', 'whsec_', 'AIza', 'hf_', 'npm_', `SG.${R}.`, `eyJ${R}.eyJ${R}.`].map(
      (prefix) => [`use ${prefix}${R}`, prefix + R],
    ),
  ]) {
    const redactor = new Redactor(secretsIn(value, name));
    assert.ok(!redactor.text(value).includes(part), value);
    assert.equal(redactor.text(`got ${part}.`), 'got ***.', value);
  }
});

test('ordinary values are no secrets', () => {
  for (const value of [
    'https://docs.github.com/en/webhooks/webhook-events-and-payloads',
    'https://example.com/hooks/useSyncExternalStore',
    'https://github.com/example/project/commit/0123456789abcdef0123456789abcdef01234567',
    'http://localhost:8080/webhook',
    'ssh://git@github.com/example/project.git',
    'postgres://test:test@localhost:5432/test',
    'Server=db;Database=app;Integrated Security=true',
    '--sort-key=last_modified_date --token=identifier',
    '--password=$PASSWORD --ask-password=false',
    'npm_config_registry_address',
    'task_live_migration disk-usage-report-for-everyone',
    'Basic internationalization',
    'PWD=/home/runner/work',
  ])
    assert.deepEqual(secretsIn(value, 'X'), [], value);
  assert.deepEqual(secretsIn('http://localhost:8080/webhook', 'WEBHOOK_URL'), []);
});

test('a password that is the name of its user is not redacted by itself', () => {
  const url = 'postgres://postgres:postgres@db/app';
  assert.equal(new Redactor(secretsIn(url)).text(`postgres is at ${url}`), 'postgres is at ***');
});

test('an escaped secret is replaced, and nothing around it', () => {
  for (const [secret, printed] of [
    ['made up/+', 'made+up%2f%2B'],
    ['made%41up/', 'made%2541up/'],
    ['made/up%4', 'made%2Fup%4'],
    ['made<up>\u{1f600}', String.raw`made\u003cup\u003E\ud83d\ude00`],
    ['made/up\\', String.raw`made\/up\\`],
    ['madeupé\x01', String.raw`madeup\303\xa9\u{1}`],
    ["made'up", String.raw`made'\''up`],
    ['a/b', 'a%2Fb'],
  ])
    assert.equal(new Redactor([secret]).text(`%20\\n ${printed} \\t+`), '%20\\n *** \\t+', printed);
  assert.equal(new Redactor(['made/up%4']).text('made%2Fup%41'), '***%41');
});

test('a piece of a secret is replaced wherever it starts, if it looks random', () => {
  const claims = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJtYWRlLXVwIn0.';
  const redactor = new Redactor([`https://example.com/password/${R}`, `${claims}k3Lm9PqR2sTu`]);
  for (const before of ['', ' ', '  '])
    assert.equal(redactor.text(`${before}${R.slice(5, 13)}.`), `${before}***.`);
  for (const text of ['https://example.com/password/', R.slice(0, 7), `${claims}other`])
    assert.equal(redactor.text(text), text);
});

test('secrets that overlap are both replaced', () => {
  assert.equal(new Redactor(['made up one', 'one more']).text('a made up one more'), 'a ***');
});

test('a remnant runs from the first byte that is kept of a secret to the last', () => {
  const remnants = (...parts) =>
    remnantsOf(Buffer.from('key made-up-word end'), [[4, 16]], parts).map(String);
  const fresh = Buffer.from('_');
  assert.deepEqual(remnants([0, 8], fresh, [9, 11], fresh, [16, 20]), ['made_up']);
  assert.deepEqual(remnants([12, 20], [0, 8]), ['word endkey made']);
  assert.deepEqual(remnants([0, 8], fresh, [16, 20]), []);
  assert.deepEqual(remnants([0, 4], fresh, [16, 20]), []);
});
