import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const BASE = ['txtar', 'process', 'results'];
const CORE = [...BASE, 'script', 'formats', 'suite', 'report'];

/** The other folders of src/ that each may import. */
const LAYERS = {
  txtar: [],
  process: [],
  results: [],
  script: BASE,
  formats: [...BASE, 'script'],
  suite: [...BASE, 'script', 'formats'],
  report: ['results', 'txtar'],
  action: CORE,
  cli: CORE,
  library: CORE,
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
      `^(\\.\\.\\W)+(${folders.join('|')})\\W`,
      `${layer}/ may import ${allowed.join(', ') || 'no other folder'}.`,
    ),
    ...(layer === 'action' ? [] : [forbid('^@actions\\W', 'Only action/ may import @actions/*.')]),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-syntax': ['error', ...rules] } };
}

export default defineConfig(
  { ignores: ['dist', 'build', 'examples/formats/typescript'] },
  { extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  { files: ['examples/bin/tally'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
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
