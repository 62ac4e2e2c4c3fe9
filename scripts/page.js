// Turns the HTML report's script and style into a module of two strings, which the bundles then take in.
import ncc from '@vercel/ncc';
import fs from 'node:fs';
import path from 'node:path';

const STYLES = 'src/report/html/style';
const BUILT = 'build/report/html';

export async function writePageAssets() {
  const options = { esm: false, cache: false, quiet: true, target: 'es2022' };
  const { code } = await ncc(path.resolve(BUILT, 'page/main.js'), options);
  // ncc writes for Node, and ends by assigning to `module.exports`.
  const script = `((module) => {\n${code}\n})({});`;
  const sheets = fs.readdirSync(STYLES).filter((name) => name.endsWith('.css'));
  const style = sheets
    .sort()
    .map((name) => fs.readFileSync(path.join(STYLES, name), 'utf8'))
    .join('\n');

  // A parser would end the element early or, for a CR, change the text whose hash the policy names.
  const unfit = /<\/(script|style)|<!--|\r/i.exec(script + style);
  if (unfit) throw new Error(`the page's script and style cannot contain ${JSON.stringify(unfit[0])}`);
  fs.writeFileSync(
    path.join(BUILT, 'assets.js'),
    `export const SCRIPT = ${JSON.stringify(script)};\nexport const STYLE = ${JSON.stringify(style)};\n`,
  );
}
