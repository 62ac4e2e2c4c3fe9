// zip.js ARCHIVE FILE: packs one file, as the upload of an artifact does.
import { zipSync } from 'fflate';
import fs from 'node:fs';

const [archive, file] = process.argv.slice(2);
fs.writeFileSync(archive, zipSync({ [file]: fs.readFileSync(file) }));
