import { harnessed } from '../harness.js';

export const whiley = harnessed(() => Promise.reject(new Error('not written')));
