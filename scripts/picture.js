// Retakes docs/terminal.png and docs/report.png: sixty tests see a renamed word, and one more a wrong total too.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './browser.js';
import { terminalPage } from './terminal-page.js';

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-picture-'));
const inside = (name) => path.join(cwd, name);
fs.mkdirSync(inside('bin'));
fs.mkdirSync(inside('test'));
const PROGRAM = `#!/bin/sh
shift
for item; do echo "removed $item"; done
[ $# = 1 ] || echo "freed $(($# * 9)) kB"
`;
fs.writeFileSync(inside('bin/shelf'), PROGRAM, { mode: 0o755 });
function addTest(name, items, more = '') {
  const expected = items.map((item) => `deleted ${item}\n`).join('') + more;
  const script = `shelf rm ${items.join(' ')}\ncmp stdout want.txt\n\n-- want.txt --\n${expected}`;
  fs.writeFileSync(inside(`test/${name}.txtar`), script);
}
for (const verb of ['add', 'copy', 'link', 'move', 'sort', 'tag'])
  for (const noun of 'book card disc file game lamp map note pen toy'.split(' '))
    addTest(`${verb}-${noun}`, [noun]);
addTest('total', ['book', 'lamp', 'map'], 'freed 270 kB\n');
fs.writeFileSync(inside('txtest.yaml'), 'bin: bin\n');
spawnSync(process.execPath, [path.resolve('dist/cli/index.js'), '--html', 'report.html'], {
  cwd,
  stdio: 'inherit',
});

const browser = await launchChromium();
const page = await browser.newPage({ offline: true, viewport: { width: 1100, height: 700 } });
await page.goto(pathToFileURL(inside('report.html')).href);
await page.screenshot({ path: 'docs/report.png' });

fs.mkdirSync(inside('path'));
fs.symlinkSync(path.resolve('dist/cli/index.js'), inside('path/txtest'));
const env = { PATH: `${inside('path')}:${process.env.PATH}`, XDG_CACHE_HOME: cwd };
const sharp = await browser.newPage({ offline: true, deviceScaleFactor: 2 });
await sharp.setContent(await terminalPage('txtest --quiet', { cwd, env, columns: 72 }));
await sharp.locator('pre').screenshot({ path: 'docs/terminal.png', omitBackground: true });
await browser.close();
fs.rmSync(cwd, { recursive: true });
