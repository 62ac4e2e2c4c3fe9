// The licences of the packages in a bundle. ncc's own list misses those that it inlines into the entry's module.
import fs from 'node:fs';
import path from 'node:path';

/** Packages that publish a bundle of their own, and the folders of what is inside it. */
const PREBUNDLED = {
  'junit-report-builder': ['lodash', 'make-dir', 'make-dir/node_modules/semver', 'xmlbuilder'],
};
/** Packages whose only copyright notice is the first comment of a file. */
const NOTICE_IN = { '@xterm/headless': 'lib-headless/xterm-headless.mjs' };
const RULE = `\n${'-'.repeat(80)}\n\n`;

/** `stats` are webpack's. The text is empty if the bundle contains no package. */
export function licenseText(stats) {
  const folders = new Set();
  for (const module of stats.compilation.modules) {
    for (const { resource } of module.modules ?? [module]) {
      const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(resource?.replaceAll('\\', '/') ?? '')?.[0];
      if (!folder) continue;
      folders.add(folder);
      for (const inside of PREBUNDLED[path.basename(folder)] ?? []) folders.add(`node_modules/${inside}`);
    }
  }
  return [...new Set([...folders].map(notice))].sort().join(RULE);
}

function notice(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const { name, version, license = 'no licence declared', author } = JSON.parse(read('package.json'));
  const files = fs.readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => read(file).replaceAll('\r\n', '\n').trim());
  if (NOTICE_IN[name]) texts.push(/\/\*[^]*?\*\//.exec(read(NOTICE_IN[name]))[0]);
  const fallback = `The package has no licence file. Its author is ${author?.name ?? author ?? 'not named'}.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || fallback}\n`;
}
