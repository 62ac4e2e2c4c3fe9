import { harnessed } from '../harness.js';

export const ui = harnessed(() => Promise.reject(new Error('not written')));
