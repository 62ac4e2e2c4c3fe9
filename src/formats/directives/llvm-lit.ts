import { harnessed } from '../harness.js';

export const llvmLit = harnessed(() => Promise.reject(new Error('not written')));
