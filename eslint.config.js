import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCycle } from './scripts/no-import-cycle.js';

/** A folder of src/ may import those of the rows above it. */
const ROWS = [
  ['util'],
  ['txtar', 'process'],
  ['results'],
  ['match'],
  ['runtime'],
  ['script'],
  ['formats'],
  ['config'],
  ['select'],
  ['sharding', 'baseline', 'diff'],
  ['runner'],
  ['report'],
  ['action', 'cli', 'library'],
];

/** The other folders that each may import. Reports know results, and nothing of how tests run. */
const LAYERS = {
  ...Object.fromEntries(ROWS.flatMap((row, at) => row.map((folder) => [folder, ROWS.slice(0, at).flat()]))),
  report: ['util', 'txtar', 'results'],
};

// A selector, because no-restricted-imports does not see import().
function layerRule([layer, allowed]) {
  const folders = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const forbid = (pattern, message) => ({
    selector: `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=/${pattern}/]`,
    message,
  });
  const rules = [
    forbid(
      `^(\\.\\.\\W)+(${folders.join('|')})[^\\w-]`,
      `${layer}/ may import ${allowed.join(', ') || 'no other folder'}.`,
    ),
    ...(layer === 'action' ? [] : [forbid('^@actions\\W', 'Only action/ may import @actions/*.')]),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-syntax': ['error', ...rules] } };
}

export default defineConfig(
  { ignores: ['dist', 'build', 'examples/formats/typescript', 'examples/formats/tsc'] },
  { extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  { files: ['examples/bin/tally', 'examples/notes/bin/notes'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'local/no-import-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        {
          allowNumber: true,
          allowAny: false,
          allowBoolean: false,
          allowNullish: false,
          allowRegExp: false,
          allowNever: false,
        },
      ],
    },
  },
  Object.entries(LAYERS).map(layerRule),
  {
    files: ['src/report/html/page/**'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'global', 'require'],
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text from tests must stay text: use el().',
        })),
      ],
    },
  },
  { files: ['test/html.test.js'], languageOptions: { globals: globals.browser } },
);
