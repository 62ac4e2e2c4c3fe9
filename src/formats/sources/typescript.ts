import { harnessed } from '../harness.js';

export const typescript = harnessed(() => Promise.reject(new Error('not written')));
