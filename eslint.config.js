import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { root } from './scripts/paths.js';

const message = 'Text stays text, and the code must run under Trusted Types and a strict CSP.';

const unsafeDirectives = { regex: 'directives/(unsafe-|style-map)', message };

/** Globals that a page's own `const` or `class` may well hide. */
const shadowable =
  `addEventListener blur close closed CSS devicePixelRatio event Event fence fetch focus
  frameElement frames history Image innerHeight innerWidth isSecureContext length matchMedia name
  Navigator Node Notification open origin parent performance Range removeEventListener reportError
  screen scroll scrollX scrollY self status stop Text top URL visualViewport`.split(/\s+/);

export default defineConfig(
  globalIgnores(['dist/', '.cache/']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, lit.configs['flat/recommended']],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: root },
    },
    rules: {
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
      'no-restricted-globals': [
        'error',
        ...shadowable.map((name) => ({ name, message: 'Read it from `globalThis`.' })),
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'demo/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe'].map((property) => ({
          property,
          message,
        })),
        { object: 'document', property: 'write', message },
      ],
      'no-restricted-imports': ['error', { patterns: [unsafeDirectives] }],
    },
  },
  {
    files: ['*.{js,mjs}', 'scripts/**/*.{js,mjs}', 'test/**/*.{js,mjs}'],
    ignores: ['test/browser/**'],
    languageOptions: { globals: globals.node },
  },
  {
    // Code that runs in Node also holds functions that it sends to a page.
    files: ['scripts/**/*.{js,mjs}', 'test/**/*.{js,mjs}'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/browser/**/*.js', 'test/support/{harness,turns}.js'],
    languageOptions: { globals: globals.mocha },
  },
  {
    files: ['test/**/*.js'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name=/^(describe|it|test)$/][property.name="only"]',
          message: '`.only` turns the other tests off. Use `npm test -- --grep`.',
        },
      ],
    },
  },
);
