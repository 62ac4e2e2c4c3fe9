import { harnessed } from '../harness.js';

export const paired = harnessed(() => Promise.reject(new Error('not written')));
