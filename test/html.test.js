// The HTML report, as the built CLI writes it, in a real Chromium without a network.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../scripts/browser.js';
import { filesIn, read, ROOT, scratch } from './support/files.js';
import { needs, testThatNeeds } from './support/needs.js';
import { txtest } from './support/process.js';

const test = testThatNeeds('Chromium');
const browser = needs('Chromium').skip ? undefined : await launchChromium();
after(() => browser?.close());
// One context for all, since a new one takes longer than most tests.
const context = await browser?.newContext({ offline: true, viewport: { width: 1200, height: 800 } });

async function report(cwd, ...args) {
  const { status, stderr } = await txtest([...args, '--html', 'report.html'], { cwd });
  assert.ok(status < 2, stderr);
  return pathToFileURL(path.join(cwd, 'report.html')).href;
}

/** The report of a results file that no run wrote. */
function reportOf(tests, more = {}) {
  const filled = tests.map((one) => ({ file: one.id, status: 'passed', durationMs: 5, ...one }));
  const results = JSON.stringify({ version: 1, tests: filled, ...more });
  return report(scratch({ 'results.json': results }), 'merge', 'results.json');
}

/** Fails the test if the page throws, breaks its own policy, or asks for anything but itself. */
async function open(t, url) {
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const text = (page, selector) => page.locator(selector).textContent();
const listed = (page) => texts(page, '[role=option] .name');
const subject = (page) => text(page, 'main h2');
const row = (page, name) => page.getByRole('listbox').getByTitle(name, { exact: true });
const commands = (page) => texts(page, '.accept code');
const shows = (page, name) => page.getByRole('heading', { level: 2, name, exact: true }).waitFor();
const focused = (page, selector) => page.locator(selector).evaluate((one) => one === document.activeElement);
const elementCount = (page) => page.locator('*').count();

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const suite = scratch({
  'a-passes.txtar': '# greets\necho hello\nstdout hello\n',
  'b-differs.txtar': [
    '# prepares\nmkdir out\nsymlink latest -> out\n',
    '# prints two lines',
    `exec sh -c 'echo same; echo "two "; echo grumble >&2'`,
    'cmp stdout want',
    '-- want --\nsame\ntwo\n',
  ].join('\n'),
  'c-exits.txtar': "exec sh -c 'echo no such planet >&2; exit 3'\n",
  'd-flaky.txtar': "exec sh -c 'test -e $MARK || { touch $MARK; echo first try >&2; exit 1; }'\n",
  'e-skips.txtar': "skip 'needs a telescope'\n",
});
const SINGLE = await report(suite, '--retries', '1', '--patch', 'patch', '-e', `MARK=${suite}/mark`);

/** Two legs of two shards each, of which one never reports. */
async function mergedReport() {
  const names = ['a', 'b', 'c'].map((name) => [`t/${name}.txtar`, 'sleep 20ms\n']);
  const cwd = scratch({ ...Object.fromEntries(names), 't/0.txtar': 'echo $LEG\nstdout linux\n' });
  const runLeg = async (leg, shards) => {
    const common = ['t', '--name', leg, '--plan', `out/${leg}.json`];
    await txtest(['plan', ...common, '--shards', '2'], { cwd });
    for (const shard of shards) {
      const own = ['--shard', `${shard}/2`, '--json', `out/${leg}${shard}.json`, '-e', `LEG=${leg}`];
      await txtest([...common, ...own], { cwd });
    }
  };
  await Promise.all([runLeg('linux', [1, 2]), runLeg('musl', [1])]);
  return report(cwd, 'merge', 'out');
}
const MERGED = await mergedReport();

/** A word is renamed in 60 tests, and one more has a wrong total too. Two shards run them, after a baseline. */
const itemFile = (at) => `t/a-long-name-for-the-test-that-takes-an-item-out-of-the-cart-${at}.txtar`;
const item = (at, word) => `echo item ${at} ${word}\ncmp stdout want\n-- want --\nitem ${at} deleted\n`;
const RENAMED = {
  ...Object.fromEntries(Array.from({ length: 60 }, (_, at) => [itemFile(at + 10), item(at, 'removed')])),
  't/total.txtar': 'echo removed, total 41\ncmp stdout want\n-- want --\ndeleted, total 42\n',
  't/fixed.txtar': 'env A=sec\necho ${A}ond\n',
};
async function renamedReport() {
  const before = Object.keys(RENAMED).slice(1).concat('t/gone.txtar');
  const tests = before.map((id) => ({
    id,
    file: id,
    status: id.includes('fixed') ? 'failed' : 'passed',
    durationMs: 60_000,
  }));
  const cwd = scratch({ ...RENAMED, 'base.json': JSON.stringify({ version: 1, tests }) });
  await Promise.all(
    [1, 2].map((at) => txtest(['t', '--shard', `${at}/2`, '--json', `out/${at}.json`], { cwd })),
  );
  return report(cwd, 'merge', 'out', '--baseline', 'base.json');
}
const GROUPED = await renamedReport();

test('it opens on the groups, with the regression first, and their commands work', async (t) => {
  const page = await open(t, GROUPED);
  assert.equal(await subject(page), '2 changes in 61 tests, the rarest first');
  assert.deepEqual(await texts(page, '.lead .count'), ['1 test', '60 tests']);
  assert.deepEqual(await texts(page, '.lead h3'), ['"42" → "41"', '"deleted" → "removed"']);
  assert.deepEqual(await texts(page, '.group .lines .added'), ['+removed, total 41', '+item 0 removed']);
  const { y, height } = await page.locator('.lead').last().boundingBox();
  assert.ok(y + height < 800, 'both groups are on the first screen');
  assert.equal(await page.getByRole('listbox').isVisible(), false);
  assert.doesNotMatch(read(new URL(GROUPED).pathname), /"hunks"|"suggestion"/);
  const [rare, common] = await commands(page);
  assert.match(rare, /^txtest --accept \w+ t\/total\.txtar$/);

  assert.equal(await page.locator('.members').count(), 0);
  await page.getByText('All 60 tests').click();
  await page.getByRole('link', { name: itemFile(69) }).click();
  await shows(page, itemFile(69));
  assert.deepEqual(await commands(page), [common.replace(/t$/, itemFile(69))]);
  assert.match(await text(page, 'main'), /The same change in 59 more tests/);
  await page.goBack();
  await page.locator('.groups').waitFor();
  assert.equal(await page.locator('.members a').count(), 60);
  assert.ok(await page.locator('main').evaluate(({ scrollTop }) => scrollTop > 0), 'Back keeps the position');
  await press(page, 'n');
  assert.equal(await subject(page), 't/total.txtar');
  assert.equal(await page.locator('.gist').first().textContent(), 'new failure "42" → "41"');

  await page.goto(await report(scratch(RENAMED), ...common.split(' ').slice(1)));
  assert.deepEqual(await texts(page, 'main h2'), ['1 change in 1 test', '1 change written in 60 tests']);
  assert.deepEqual(await commands(page), [rare]);
  await page.getByRole('link', { name: itemFile(10) }).click();
  await shows(page, itemFile(10));
  assert.deepEqual(await texts(page, '.lines .removed'), ['-item 0 deleted']);
  assert.deepEqual(await commands(page), []);
});

test('no command is offered that would not work', async (t) => {
  const differs = (more = '') => `echo $LEG\ncmp stdout want\n${more}-- want --\nlinux\n`;
  const cwd = scratch({
    't/contested.txtar': differs(),
    't/refused.txtar': differs('exists gone\n').replace('linux', 'none'),
    't/flaky.txtar': "exec sh -c 'test -e $MARK && echo ok; touch $MARK'\ncmp stdout want\n-- want --\nok\n",
  });
  const runLeg = (leg) => {
    const variables = ['-e', `LEG=${leg}`, '-e', `MARK=${cwd}/${leg}`];
    return txtest(
      [
        't',
        '--name',
        leg,
        '--retries=1',
        '--patch',
        `${leg}.patch`,
        '--json',
        `out/${leg}.json`,
        ...variables,
      ],
      { cwd },
    );
  };
  await Promise.all(['linux', 'musl'].map(runLeg));
  const page = await open(t, await report(cwd, 'merge', 'out'));
  assert.match(
    await text(page, '.groups'),
    /cannot be accepted, because t\/contested\.txtar \[linux\] passes/,
  );
  const seen = [];
  for (const key of 'jjjjjg') {
    await press(page, key);
    assert.deepEqual(await commands(page), []);
    seen.push(...(await texts(page, '.verdict')));
  }
  assert.deepEqual(seen, ['Failed', 'Failed', 'Failed', 'Flaky', 'Flaky']);
});

test('a lone failure opens its own page, also in the results of an early release', async (t) => {
  const page = await open(
    t,
    await report(
      scratch({}),
      'merge',
      ...[1, 2].map((at) => path.join(ROOT, `test/samples/1/shard-${at}.json`)),
    ),
  );
  assert.equal(await subject(page), 'fails.txtar');
  assert.deepEqual(await commands(page), ['txtest --update fails.txtar']);
  await press(page, 'g');
  assert.deepEqual(await texts(page, '.group .lines .added'), ['+Hello Ada']);
  assert.deepEqual(await commands(page), ['txtest --update fails.txtar']);
});

test('Back, Forward and a reload keep the place, even in a sandbox without storage', async (t) => {
  const page = await open(t, 'about:blank');
  const url = 'http://localhost/report.html?signature=a%2Fb';
  const headers = { 'content-type': 'text/html', 'content-security-policy': 'sandbox allow-scripts' };
  await page.route('**', (route) => route.fulfill({ headers, body: read(new URL(SINGLE).pathname) }));
  const search = page.getByRole('searchbox');
  const darkButtons = page.getByRole('button', { name: 'Dark theme', pressed: true });
  for (const address of [url, SINGLE]) {
    if (address === SINGLE) await page.unrouteAll();
    await page.goto(address);
    await press(page, 'g');
    await row(page, 'c-exits.txtar').click();
    await row(page, 'd-flaky.txtar').click();
    await press(page, 'j', 'j');
    for (const name of ['d-flaky.txtar', 'c-exits.txtar']) await page.goBack().then(() => shows(page, name));
    await page.goForward().then(() => shows(page, 'd-flaky.txtar'));

    await page.getByRole('combobox').selectOption('By name');
    await page.getByRole('button', { name: 'Passed 2' }).click();
    await search.fill('-e $MARK ||');
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await page.reload();
    assert.ok(page.url().startsWith(`${address}#test=d-flaky.txtar&`));
    assert.equal(await search.inputValue(), '-e $MARK ||');
    assert.equal(await page.getByRole('combobox').inputValue(), 'By name');
    assert.equal(await text(page, '.chip[aria-pressed=true]'), 'Passed 2');
    assert.equal(await darkButtons.count(), 1);
    await page.goBack();
    await page.getByRole('button', { name: 'All 5', pressed: true }).waitFor();
    assert.equal(await search.inputValue(), '');
  }
  assert.equal(await darkButtons.count(), 1, 'Back keeps the theme');
});

test('the open test outlasts an order and a filter, and the header and the timeline lead to tests', async (t) => {
  const page = await open(t, `${GROUPED}#test=${itemFile(40)}`);
  await page.getByText('The same change in').click();
  await page.getByRole('combobox').selectOption('Slowest first');
  await page.getByRole('button', { name: 'Failed 61' }).click();
  assert.equal(await subject(page), itemFile(40));
  assert.ok(await page.locator('.members').isVisible(), 'what was unfolded stays so');
  const showsEnding = (name) => {
    const [box, whole] = [name, name.firstChild].map((one) => one.getBoundingClientRect());
    return whole.left < box.left && whole.right <= box.right + 1;
  };
  assert.ok(await row(page, itemFile(40)).locator('.name').evaluate(showsEnding));
  await page.getByRole('searchbox').fill('no such word');
  await page.getByRole('searchbox').fill('');
  assert.equal(await subject(page), itemFile(40));

  assert.deepEqual(await texts(page, '.compared a'), ['t/fixed.txtar', itemFile(10)]);
  await page.getByText('1 test fixed').click();
  await page.getByRole('link', { name: 't/fixed.txtar' }).click();
  await shows(page, 't/fixed.txtar');
  await press(page, 't');
  assert.match(await page.locator('.slowest li').first().textContent(), /\.txtar shard [12]\/2/);
});

test('a search marks its words, finds removed tests, and says what it could not look in', async (t) => {
  const page = await open(t, GROUPED);
  const search = page.getByRole('searchbox');
  await search.pressSequentially('REMOVED, 41');
  assert.deepEqual(await texts(page, '.row .found'), ['removed,', '41']);
  // The diff's own marks divide the first word.
  assert.deepEqual(await texts(page, '.failure .found'), ['removed', ',', '41']);
  await search.fill('cart-11');
  assert.deepEqual(await texts(page, '.row .found'), ['cart-11']);
  await search.fill('cart-1');
  await page.getByText('The same change in').click();
  await page.locator('.members .found').first().waitFor();
  await search.fill('second');
  assert.match(await text(page, 'main'), /The output of 1 passed test was not recorded.*verbose/);
  await search.fill('gone');
  assert.equal(await text(page, 'main .notice'), 'Removed since the baseline t/gone.txtar');
  await search.fill('txtar');
  assert.equal(await text(page, '.side .notice'), 'Removed since the baseline t/gone.txtar');
});

test('at phone width the list has room, and the next test opens at its top', async (t) => {
  const page = await open(t, 'about:blank');
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto(`${GROUPED}#test`);
  const heightOf = async (locator) => (await locator.boundingBox()).height;
  assert.ok((await heightOf(page.getByRole('listbox'))) > 6 * (await heightOf(row(page, 't/total.txtar'))));
  for (const top of [0, 10_000]) {
    await page.evaluate((to) => scrollTo(0, to), top);
    await press(page, 'n');
    const { y } = await page.locator('main h2').boundingBox();
    assert.ok(y >= 0 && y < 50, `the heading is at ${y}`);
  }
});

test('it shows the totals, and explains each failure', async (t) => {
  const page = await open(t, SINGLE);
  assert.equal(await subject(page), '1 change and 1 other failure in 2 tests, the rarest first');
  assert.deepEqual(await texts(page, '.group pre'), ['no such planet\n']);
  await press(page, 'j');
  assert.equal(await text(page, 'h1'), '2 tests failed');
  assert.match(await text(page, 'header'), /2 passed \(1 flaky\), 2 failed, 1 skipped/);
  assert.equal(await subject(page), 'b-differs.txtar');
  assert.equal(await text(page, '.cause h3'), 'stdout and want differ');
  assert.equal(await text(page, '.place'), 'b-differs.txtar:7 cmp stdout want');
  assert.deepEqual(await texts(page, '.failure .lines > *'), [' same', '-two', '+two ']);
  assert.deepEqual(await texts(page, '.failure mark'), [' ']);
  assert.match(await text(page, '.hint'), /only trailing spaces differ/);
  assert.match(
    await text(page, '.copyable code'),
    /^txtest --accept \w+ b-differs.txtar --env "MARK=\$\{MARK\?\}"$/,
  );
  const { y, height } = await page.locator('.failure').boundingBox();
  assert.ok(y + height < 800, 'the failure needs no scrolling');
});

test('a failure has its marked source, its streams, its work directory and its patch', async (t) => {
  const page = await open(t, `${SINGLE}#test=b-differs.txtar`);
  assert.equal(await text(page, '.source .failed[data-line="7"] code'), 'cmp stdout want');
  await page.getByRole('button', { name: 'line 10' }).click();
  assert.ok(await focused(page, '.source .expected[data-line="10"]'));
  assert.deepEqual(await texts(page, '.log pre'), ['same\ntwo \n', 'grumble\n']);
  const paths = await texts(page, '.listing td:first-child');
  assert.deepEqual(paths.slice(-3), ['latest → out', 'out/', 'want']);
  await page.getByRole('heading', { name: 'Patch' }).click();
  assert.equal(await text(page, 'details:last-child .lines .added'), '+two ');
});

test('a flaky test shows its failed try, and a skipped one its reason', async (t) => {
  const page = await open(t, `${SINGLE}#test=d-flaky.txtar`);
  assert.equal(await text(page, '.verdict'), 'Flaky');
  assert.match(await text(page, '.notice'), /passed only on try 2/);
  assert.deepEqual(await texts(page, '.log pre'), ['first try\n']);
  await page.getByRole('option', { name: /^Skipped e-skips/ }).click();
  assert.match(await text(page, '.notice'), /needs a telescope/);
});

test('search looks in names, scripts and output, and combines with a filter', async (t) => {
  const page = await open(t, SINGLE);
  const found = async (words) => (await page.getByRole('searchbox').fill(words), listed(page));
  assert.deepEqual(await found('C-EXITS'), ['c-exits.txtar']);
  assert.deepEqual(await found('greets'), ['a-passes.txtar']);
  assert.deepEqual(await found('grumble differs'), ['b-differs.txtar']);
  assert.equal(await text(page, '.gist'), 'grumble');
  assert.equal((await found('exec')).length, 3);
  await page.getByRole('button', { name: 'Failed 2' }).click();
  assert.deepEqual(await listed(page), ['b-differs.txtar', 'c-exits.txtar']);
  assert.equal(await page.getByRole('status').textContent(), '2 of 5 tests');
  assert.deepEqual(await found('greets'), []);
  await page.getByRole('button', { name: 'Show all tests' }).click();
  await page.getByRole('combobox', { name: 'Order' }).selectOption('By name');
  assert.equal((await listed(page)).map((name) => name[0]).join(''), 'abcde');
});

test('it works by keyboard', async (t) => {
  const page = await open(t, SINGLE);
  const reached = async (...keys) => (await press(page, ...keys), subject(page));
  assert.equal(await reached('j', 'j', 'j'), 'd-flaky.txtar');
  assert.equal(await reached('n'), 'b-differs.txtar');
  assert.equal(await reached('p'), 'c-exits.txtar');
  assert.equal(await reached('3'), 'd-flaky.txtar');
  assert.equal(await reached('1', '/', ...'txtar', 'ArrowUp'), 'b-differs.txtar');
  assert.equal(await reached('Enter', 'End'), 'a-passes.txtar');
  const active = await page.getByRole('listbox').getAttribute('aria-activedescendant');
  assert.equal(
    await page.getByRole('option', { selected: true, name: 'a-passes' }).getAttribute('id'),
    active,
  );
  assert.equal(await reached('Escape'), 'a-passes.txtar');
  assert.equal(await page.getByRole('searchbox').inputValue(), '');
  await press(page, 'Home', 'Enter', 'Tab', 'Enter');
  assert.ok(await focused(page, '.source .failed'));
  assert.equal(await reached('t'), 'Timeline');
  await press(page, '?');
  assert.ok(await page.getByRole('dialog', { name: 'Keys' }).isVisible());
  assert.equal(await reached('Escape', 't'), 'b-differs.txtar');
});

test('the address names the selected test', async (t) => {
  const page = await open(t, SINGLE);
  await press(page, 'j', 'j');
  await page.waitForURL(/#test=c/);
  assert.equal(page.url(), `${SINGLE}#test=c-exits.txtar`);
  await page.reload();
  assert.equal(await subject(page), 'c-exits.txtar');
  await press(page, '2');
  await page.goto(`${SINGLE}#test=a-passes.txtar`);
  await shows(page, 'a-passes.txtar');
  assert.equal((await listed(page)).length, 5, 'a filter that hides the test is lifted');
  await page.goto(`${SINGLE}#test=%E0`);
  assert.match(await page.getByRole('alert').textContent(), /not in this report/);
});

test('a merge shows its problems, its legs and a timeline for each shard', async (t) => {
  const page = await open(t, MERGED);
  assert.match(await text(page, '.problems'), /musl: shard 2\/2 is missing/);
  await press(page, 'g');
  assert.match(await text(page, '.groups .not-run'), /2 tests did not run/);
  await press(page, 'j');
  assert.match(await text(page, '.subject'), /t\/0\.txtar.*Failed.*musl.*shard 1\/2/);
  await page.getByRole('link', { name: 'Passed linux' }).click();
  await page.locator('.verdict.passed').waitFor();
  await page.getByRole('button', { name: 'Not run 2' }).click();
  assert.match(await text(page, '.notice'), /Did not run shard 2\/2 is missing/);

  await press(page, '1', 't');
  assert.deepEqual(await texts(page, '.lane h3'), [
    'linux · shard 1/2',
    'linux · shard 2/2',
    'musl · shard 1/2',
  ]);
  assert.match(await text(page, '.notice'), /2 tests whose shard never reported/);
  const { x, y, width, height } = await page.locator('.chart .failed').boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await shows(page, 't/0.txtar');
  assert.equal(await text(page, '.verdict'), 'Failed');
  await page.goBack();
  await shows(page, 'Timeline');
});

test('only a green run looks green', async (t) => {
  const cases = [
    ['1 test passed', 'passed', [{ id: 'a' }]],
    ['1 test did not run', 'failed', [{ id: 'a' }, { id: 'b', status: 'not-run' }]],
    ['The run failed', 'failed', [{ id: 'a' }], { problems: ['interrupted'] }],
    ['The run failed', 'failed', [], { version: 'unreadable' }],
  ];
  const page = await open(t, 'about:blank');
  for (const [headline, colour, tests, more] of cases) {
    await page.goto(await reportOf(tests, more));
    assert.equal(await text(page, 'h1'), headline);
    assert.equal(await page.locator(`.top > .${colour}`).count(), 1);
    await press(page, 'j', 'n', 't');
  }
});

test('the top of the page says what was not tested', async (t) => {
  const page = await open(t, await report(scratch({ 'a/a.txtar': 'skip\n' }), '{a,gone}'));
  assert.match(await text(page, 'header .untested'), /every test was skipped.*gone is left out/);
});

test('text stays text', async (t) => {
  const raw = '</script><!--<script><b id="made">&amp;$&\udcff\ud800\x1b\u202e';
  const shown = '</script><!--<script><b id="made">&amp;$&\\xff\\ud800\\x1b\\u202e';
  const boxes = ['diff', 'output', 'note'].map((kind) => ({ kind, title: raw, text: raw, footer: raw }));
  const odd = {
    id: `${raw} #%`,
    status: 'failed',
    startMs: 0,
    source: raw,
    workDir: raw,
    failures: [{ line: 1, message: raw, source: raw, hints: [raw], evidence: boxes, updatable: true }],
    warnings: [{ line: 99, message: raw }],
    log: [{ title: raw, durationMs: 1, prelude: [raw], steps: [{ line: 1, source: raw, boxes }] }],
    listing: { more: true, files: [{ path: raw, kind: 'link', size: 0, mode: 0, target: raw }] },
  };
  const hunks = [{ line: 1, removed: ['a\n'], added: [raw], before: [], after: [] }];
  const change = { id: raw, status: 'proposed', files: [{ file: raw, kind: 'changed', hunks }] };
  const changed = { id: 'changed', file: `${raw}2`, status: 'failed', change, flags: [raw] };
  const more = { name: raw, startedAt: raw, problems: [raw] };
  const page = await open(t, await reportOf([{ id: '!', status: 'failed' }, odd, changed], more));
  assert.equal(await page.locator('.lead h3').nth(1).textContent(), shown);
  assert.match(await text(page, '.group .lines .added'), /<b id="made">/);
  assert.equal(await page.locator('#made').count(), 0);
  await page.getByRole('searchbox').fill('<b id="made"> $& #%');
  await page.reload();
  for (const selector of ['.cause h3', '.source code', '.heading > :first-child', '.failure .note'])
    assert.equal(await text(page, selector), shown, selector);
  assert.equal(await page.locator('#made').count(), 0);
  await press(page, 't');
  assert.equal(await page.locator('#made').count(), 0);
});

test('the policy forbids the network and any script but its own', async (t) => {
  const page = await context.newPage();
  t.after(() => page.close());
  await page.goto(SINGLE);
  const policy = await page.locator('meta[http-equiv]').getAttribute('content');
  assert.match(policy, /^default-src 'none'; script-src 'sha256-[^ ]+'; style-src 'sha256-[^ ]+'; /);
  await assert.rejects(page.evaluate(() => fetch('data:,text')));
  await assert.rejects(page.evaluate(() => (document.body.innerHTML = '<b>')));
});

test('only an https address is linked', async (t) => {
  // Only the action's merge knows of artifacts, so the address is put into a finished report.
  const html = read(new URL(MERGED).pathname);
  const page = await open(t, 'about:blank');
  for (const url of ['https://example.invalid/a', 'http://example.invalid/a', 'javascript:void 0', '//a']) {
    const edited = html.replaceAll('"attempt":1,', `"attempt":1,"artifactUrl":"${url}",`);
    await page.goto(pathToFileURL(path.join(scratch({ 'r.html': edited }), 'r.html')).href);
    const links = await page.locator('a:not([href^="#"])').evaluateAll((all) => all.map(({ href }) => href));
    assert.deepEqual(links, url.startsWith('https:') ? [url] : []);
  }
});

/** Runs in the page. The texts that fall short of WCAG's 4.5 to 1 against what is behind them. */
function faintTexts() {
  const luminance = (colour) => {
    const channels = colour.match(/[\d.]+/g).map((value) => value / 255);
    const [r, g, b] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    if (element.matches('.names bdi'))
      return getComputedStyle(
        element.closest('.plot').querySelector(`path.${element.parentElement.classList[0]}`),
      ).fill;
    const colour = getComputedStyle(element).backgroundColor;
    return colour === 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : colour;
  };
  return [...document.body.querySelectorAll('*')]
    .filter((element) => [...element.childNodes].some((node) => node.data?.trim()))
    .filter((element) => {
      const ratio = luminance(getComputedStyle(element).color) / luminance(behind(element));
      return Math.max(ratio, 1 / ratio) < 4.5;
    })
    .map((element) => element.textContent);
}

for (const colorScheme of ['light', 'dark']) {
  test(`in ${colorScheme}, every text has contrast and fits a narrow window`, async (t) => {
    const page = await open(t, 'about:blank');
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 640 });
    for (const url of [SINGLE, MERGED]) {
      await page.goto(url);
      for (const key of ['Shift', ...'jjjjjtt/e']) {
        await press(page, key);
        assert.deepEqual(await page.evaluate(faintTexts), []);
        const spills = (all) => all.some((element) => element.scrollWidth > element.clientWidth);
        assert.equal(await page.locator('html, main').evaluateAll(spills), false);
      }
    }
    const isWhite = () =>
      page.evaluate(() => getComputedStyle(document.body).backgroundColor === 'rgb(255, 255, 255)');
    assert.equal(await isWhite(), colorScheme === 'light');
    await page.getByRole('button', { name: 'Dark theme', pressed: colorScheme === 'dark' }).click();
    assert.equal(await isWhite(), colorScheme === 'dark');
  });
}

test('with 10,000 tests the page stays small, and search finds the last', async (t) => {
  const tests = Array.from({ length: 10_000 }, (_, at) => ({
    id: `t/${String(at).padStart(4, '0')}.txtar`,
    startMs: at * 2,
    source: `echo word${at}\n`,
  }));
  const page = await open(t, await reportOf(tests));
  assert.ok((await elementCount(page)) < 600);
  await page.getByRole('listbox').evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
  await page.getByTitle('t/5005.txtar').click();
  assert.equal(await subject(page), 't/5005.txtar');
  await press(page, 't');
  assert.ok((await elementCount(page)) < 600);
  await press(page, 't');
  await page.getByRole('searchbox').fill('word9999');
  assert.deepEqual([await listed(page), await subject(page)], [['t/9999.txtar'], 't/9999.txtar']);
});

test('with 2,000 failures, half in one group and half alone, the page stays small', async (t) => {
  const tests = Array.from({ length: 2000 }, (_, at) => {
    const hunks = [
      { line: 1, removed: ['old\n'], added: [at % 2 ? 'new\n' : `new${at}\n`], before: [], after: [] },
    ];
    const files = [{ file: `t${at}`, kind: 'changed', hunks }];
    return { id: `t${at}`, status: 'failed', change: { id: '', status: 'proposed', files } };
  });
  const page = await open(t, await reportOf(tests));
  assert.equal(await subject(page), '1001 changes in 2000 tests, the rarest first');
  assert.ok((await elementCount(page)) < 2500);
  await page.getByRole('button', { name: 'Show 50 more of 951' }).click();
  assert.equal(await page.locator('.group').count(), 100);
  await page.getByRole('searchbox').fill('t1999');
  await page.getByText('The same change in 999 more tests').click();
  await page.locator('.members').waitFor();
  assert.ok((await elementCount(page)) < 600);
});

test('a long script is folded around its failing line', async (t) => {
  const filler = 'env A=1\n'.repeat(3000);
  const page = await open(t, await report(scratch({ 'long.txtar': `${filler}exists gone\n${filler}` })));
  assert.equal(await text(page, '.source .failed[data-line="3001"] code'), 'exists gone');
  assert.ok((await page.locator('.source .line').count()) < 100);
  await page.getByRole('button', { name: 'Show lines 81 to 1080' }).click();
  assert.ok(await focused(page, '.source [data-line="81"]'));
});

test('a case of a large file shows its own lines under their numbers, after a merge too', async (t) => {
  const cwd = scratch({ 'a.test': `${'# a comment\n'.repeat(1000)}. + 1\n1\n-1\n` });
  await txtest(['--command', 'true', '--json', 'results.json', 'a.test'], { cwd });
  const page = await open(t, await report(cwd, 'merge', 'results.json'));
  assert.equal(await text(page, '.source .failed[data-line="1003"] code'), '-1');
  assert.deepEqual(await texts(page, '.source .line code'), [
    ...Array(3).fill('# a comment'),
    '. + 1',
    '1',
    '-1',
  ]);
});

test('the page is in one chunk of each bundle, which loads on demand', () => {
  for (const bundle of ['cli', 'action']) {
    const holders = filesIn(path.join(ROOT, 'dist', bundle)).filter((file) =>
      read(file).includes('light-dark('),
    );
    assert.match(holders.map((file) => path.basename(file)).join(), /^\d+\.index\.js$/);
    assert.ok(!read(holders[0]).includes(path.join(ROOT, 'build')));
  }
});

test("a terminal's screen keeps its rows", needs('Linux'), async (t) => {
  const script = "! term -size=300x5 printf '<b>%0290d\\nend' 0\n";
  const page = await open(t, await report(scratch({ 'a.txtar': script })));
  const screen = page.locator('.failure pre.screen');
  assert.equal(await screen.textContent(), `<b>${'0'.repeat(290)}\nend\n`);
  assert.ok(await screen.evaluate((one) => one.scrollWidth > one.clientWidth));
});
