// What a failed test left in its work directory.
import type { ListedFile } from '../../../results/types.js';
import { oneLine } from '../../../util/text.js';
import { el, type ElementContent } from './dom.js';

const KIND_LETTERS = { file: '-', directory: 'd', link: 'l', special: '?' };

export function listingView(files: readonly ListedFile[], more: boolean): ElementContent {
  if (files.length === 0) return el('p', 'note', 'The directory was empty.');
  const heads = ['Path', 'Size', 'Mode'].map((head) => el('th', { scope: 'col' }, head));
  return [
    el(
      'table',
      { class: 'listing', 'aria-label': 'Work directory' },
      el('thead', '', el('tr', '', heads)),
      el('tbody', '', files.map(fileRow)),
    ),
    more && el('p', 'note', 'There were more entries. These are the shallowest.'),
  ];
}

function fileRow({ path, kind, size, mode, target }: ListedFile): HTMLElement {
  const cut = path.lastIndexOf('/') + 1;
  const name = [
    el('span', 'muted', oneLine(path.slice(0, cut))),
    oneLine(path.slice(cut)) + (kind === 'directory' ? '/' : ''),
    target !== undefined && el('span', 'muted', ` → ${oneLine(target)}`),
  ];
  const cells = [name, kind === 'file' && formatSize(size), KIND_LETTERS[kind] + permissions(mode)];
  return el(
    'tr',
    '',
    cells.map((cell) => el('td', '', cell)),
  );
}

function permissions(mode: number): string {
  return 'rwxrwxrwx'.replace(/./g, (letter, at: number) => (mode & (0o400 >> at) ? letter : '-'));
}

function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const power = Math.min(4, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(1)} ${'KMGT'.charAt(power - 1)}iB`;
}
