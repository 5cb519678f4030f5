import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const LSP = ['vscode-language*', 'vscode-language*/*'];
const LANGIUM = ['langium', 'langium/*'];
const layers = (...names) => names.map((name) => `**/${name}/**`);

/** Holds one boundary of docs/architecture.md. */
function boundary(folder, group, message) {
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] } };
}

export default defineConfig(
  globalIgnores(['dist', '.workbench', '.vscode-test', 'language-server/language/generated']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['language-server/**/*.ts', 'extension/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  boundary('language-server', ['vscode', ...layers('extension')], 'The server runs without VS Code.'),
  boundary(
    'language-server/solver',
    ['vscode', 'node:*', ...LSP, ...LANGIUM, ...layers('language', 'analysis', 'features', 'formats', 'cli', 'model')],
    'The solver knows integers and indices only.',
  ),
  boundary(
    'language-server/analysis',
    ['vscode', ...LSP, ...LANGIUM, ...layers('language', 'features', 'formats', 'cli')],
    'Analysis turns a model into reports, and knows neither text nor LSP.',
  ),
  boundary(
    'language-server/language',
    ['vscode', ...layers('analysis', 'features', 'formats', 'cli')],
    'The language runs no search.',
  ),
  boundary(
    'language-server/formats',
    ['vscode', ...LSP, ...LANGIUM, ...layers('features', 'cli')],
    'Data files do not pass through the parser.',
  ),
  boundary(
    'extension/preview',
    ['vscode', 'node:*', ...LSP, ...LANGIUM, ...layers('solver', 'language', 'features', 'cli')],
    'The webview only draws.',
  ),
);
