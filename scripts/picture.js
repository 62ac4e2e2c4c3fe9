// Retakes docs/terminal.png and docs/report.png: the examples, and the README's test against a program that has changed a word.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './browser.js';
import { terminalPage } from './terminal-page.js';

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-picture-'));
const inside = (name) => path.join(cwd, name);
fs.cpSync('examples/bin', inside('bin'), { recursive: true });
fs.writeFileSync(inside('bin/greet'), '#!/bin/sh\necho "Hi, $2"\n', { mode: 0o755 });
fs.mkdirSync(inside('test'));
for (const name of fs.readdirSync('examples').filter((file) => file.endsWith('.txtar')))
  fs.copyFileSync(path.join('examples', name), inside(`test/${name}`));
fs.writeFileSync(
  inside('test/greet.txtar'),
  /^```txtar\n([^]*?)^```/m.exec(fs.readFileSync('README.md', 'utf8'))[1],
);
fs.writeFileSync(inside('txtest.yaml'), 'bin: bin\n');
spawnSync(process.execPath, [path.resolve('dist/cli/index.js'), '--html', 'report.html'], {
  cwd,
  stdio: 'inherit',
});

const browser = await launchChromium();
const page = await browser.newPage({ offline: true, viewport: { width: 1100, height: 568 } });
await page.goto(pathToFileURL(inside('report.html')).href);
await page.screenshot({ path: 'docs/report.png' });

fs.mkdirSync(inside('path'));
fs.symlinkSync(path.resolve('dist/cli/index.js'), inside('path/txtest'));
const env = { PATH: `${inside('path')}:${process.env.PATH}`, XDG_CACHE_HOME: cwd };
const sharp = await browser.newPage({ offline: true, deviceScaleFactor: 2 });
await sharp.setContent(await terminalPage('txtest', { cwd, env, columns: 72 }));
await sharp.locator('pre').screenshot({ path: 'docs/terminal.png', omitBackground: true });
await browser.close();
fs.rmSync(cwd, { recursive: true });
