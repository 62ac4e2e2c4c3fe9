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

test('it opens on the totals and the first failure, explained', async (t) => {
  const page = await open(t, SINGLE);
  assert.equal(await text(page, 'h1'), '2 tests failed');
  assert.match(await text(page, 'header'), /2 passed \(1 flaky\), 2 failed, 1 skipped/);
  assert.equal(await subject(page), 'b-differs.txtar');
  assert.equal(await text(page, '.cause h3'), 'stdout and want differ');
  assert.equal(await text(page, '.place'), 'b-differs.txtar:7 cmp stdout want');
  assert.deepEqual(await texts(page, '.failure .lines > *'), [' same', '-two', '+two ']);
  assert.deepEqual(await texts(page, '.failure mark'), [' ']);
  assert.match(await text(page, '.hint'), /only trailing spaces differ/);
  assert.equal(await text(page, '.copyable code'), 'txtest --update b-differs.txtar --env "MARK=${MARK?}"');
  const { y, height } = await page.locator('.failure').boundingBox();
  assert.ok(y + height < 800, 'the failure needs no scrolling');
});

test('a failure has its marked source, its streams, its work directory and its patch', async (t) => {
  const page = await open(t, SINGLE);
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
  assert.equal(await reached('j', 'j'), 'd-flaky.txtar');
  assert.equal(await reached('n'), 'b-differs.txtar');
  assert.equal(await reached('p'), 'c-exits.txtar');
  assert.equal(await reached('3'), 'd-flaky.txtar');
  assert.equal(await reached('1', '/', ...'txtar', 'ArrowDown'), 'c-exits.txtar');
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
  await press(page, 'j');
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
  const more = { name: raw, startedAt: raw, problems: [raw] };
  const page = await open(t, await reportOf([{ id: '!', status: 'failed' }, odd], more));
  await press(page, 'j');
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
    if (element.matches('.names span'))
      return getComputedStyle(element.closest('.plot').querySelector(`path.${element.className}`)).fill;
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
      for (const key of 'kjjjjt') {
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
