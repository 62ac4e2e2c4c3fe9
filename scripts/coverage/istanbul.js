// Istanbul's libraries, from test/tools.
import { createRequire } from 'node:module';
import { TOOLS } from '../needs.js';

const require = createRequire(TOOLS);

export const { createCoverageMap } = require('istanbul-lib-coverage');
export const { createInstrumenter } = require('istanbul-lib-instrument');
export const { createContext } = require('istanbul-lib-report');
export const { createSourceMapStore } = require('istanbul-lib-source-maps');
export const { create: createReport } = require('istanbul-reports');
