// koffi's native modules for Linux and Windows. npm installs only this machine's, so each package is fetched by name.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const CACHE = 'node_modules/.cache/native';
const LICENSES = {
  'LICENSE.txt': 'node_modules/koffi/LICENSE.txt',
  'LICENSE-node-addon-api.txt': 'node_modules/koffi/vendor/node-addon-api/LICENSE.md',
};

/** By package, the folders in it that hold a module. */
const MODULES = {
  'linux-x64': ['linux_x64', 'musl_x64'],
  'linux-arm64': ['linux_arm64', 'musl_arm64'],
  'win32-x64': ['win32_x64'],
};

/** Pairs of a name in dist/ and its content. */
export function nativeFiles() {
  const modules = Object.entries(MODULES).flatMap(([platform, folders]) => {
    const tarball = lockedTarball(`@koromix/koffi-${platform}`);
    return folders.map((folder) => [
      `native/koffi_${folder}.node`,
      execFileSync('tar', ['-xzOf', tarball, `package/${folder}/koffi.node`], { maxBuffer: Infinity }),
    ]);
  });
  const licenses = Object.entries(LICENSES).map(([name, file]) => [`native/${name}`, fs.readFileSync(file)]);
  return [...modules, ...licenses];
}

function lockedTarball(name) {
  const { version, integrity } = JSON.parse(fs.readFileSync('package-lock.json', 'utf8')).packages[
    `node_modules/${name}`
  ];
  const tarball = path.join(CACHE, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
  if (!fs.existsSync(tarball)) {
    fs.mkdirSync(CACHE, { recursive: true });
    execFileSync('npm', ['pack', '--silent', '--pack-destination', CACHE, `${name}@${version}`]);
  }
  const actual = `sha512-${createHash('sha512').update(fs.readFileSync(tarball)).digest('base64')}`;
  if (actual !== integrity) throw new Error(`${tarball} does not match package-lock.json`);
  return tarball;
}
