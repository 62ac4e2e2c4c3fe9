import { harnessed } from '../harness.js';

export const insta = harnessed(() => Promise.reject(new Error('not written')));
