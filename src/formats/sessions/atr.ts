import { harnessed } from '../harness.js';

export const atr = harnessed(() => Promise.reject(new Error('not written')));
