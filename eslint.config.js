import { builtinModules } from 'node:module';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const node = {
  regex: `^(node:.*|${builtinModules.join('|')}|better-sqlite3)$`,
  message: 'Only src-main may use Node.',
};
const electron = {
  regex: '^electron(/|$)',
  message: 'Only the Electron host may import it: under plain Node that starts a download.',
};
const renderer = { regex: '(^|/)src-renderer/', message: 'Nothing imports the renderer.' };
/** Figures are described and drawn once, for the window and for the report. These modules are pure. */
const FIGURES = [
  'charts/{axis,figure,palette}.ts',
  'charts/svg/*.ts',
  'components/{format,parameters}.ts',
  'screens/**/{*figure,figures,diagram,interval-text,patterns,strength-rows}.ts',
].map((glob) => `src-renderer/${glob}`);
const rendererInternals = {
  regex:
    '(^|/)src-renderer/(?!charts/(svg/|figure\\.ts$)|components/(format|parameters)\\.ts$|screens/.*(figures?|patterns|strength-rows)\\.ts$)',
  message:
    'Of the renderer, the report may use only the figures, their wording and number formats.',
};
const windowOnly = {
  regex: '\\.svelte(\\.ts)?$|(^|/)client/|^svelte|^chart\\.js',
  allowTypeImports: true,
  message: 'The report draws this without a window.',
};
const main = { regex: '(^|/)src-main/', message: 'The engine stands alone.' };
const mainInternals = {
  regex: '(^|/)src-main/(?!api/(index\\.ts$|contract/))',
  message: 'The renderer knows only the contract in src-main/api.',
};
const contractValues = {
  regex: '(^|/)src-main/api/',
  allowTypeImports: true,
  message: 'The renderer imports only types from src-main/api.',
};

const forbidImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname'];

export default defineConfig(
  globalIgnores(['dist', 'dist-*', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { ignores: ['engine/**', 'src-renderer/**'], languageOptions: { globals: globals.node } },
  {
    files: ['{engine,src-main,src-renderer}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['engine/**/*.ts'],
    rules: {
      ...forbidImports(node, electron, main, renderer),
      'no-restricted-globals': ['error', ...NODE_GLOBALS, 'window', 'document'],
    },
  },
  { files: ['src-main/**/*.ts'], rules: forbidImports(electron, renderer) },
  { files: ['src-main/hosts/electron/**/*.ts'], rules: forbidImports(renderer) },
  {
    files: ['src-renderer/**/*.{ts,svelte}'],
    languageOptions: { globals: globals.browser },
    rules: {
      ...forbidImports(node, electron, mainInternals, contractValues),
      'no-restricted-globals': ['error', ...NODE_GLOBALS],
    },
  },
  { files: ['src-main/export/report/*.ts'], rules: forbidImports(electron, rendererInternals) },
  {
    files: FIGURES,
    rules: {
      ...forbidImports(node, electron, mainInternals, contractValues, windowOnly),
      'no-restricted-globals': ['error', ...NODE_GLOBALS, 'window', 'document'],
    },
  },
);
