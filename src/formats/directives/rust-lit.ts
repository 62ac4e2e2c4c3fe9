import { harnessed } from '../harness.js';

export const rustLit = harnessed(() => Promise.reject(new Error('not written')));
