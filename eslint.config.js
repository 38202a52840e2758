const js = require('@eslint/js');
const globals = require('globals');

module.exports = [
  { ignores: ['**/target/', 'dist/', '**/.antiphon/', '.venv/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { ignores: ['**/src/main/resources/**'], languageOptions: { globals: globals.node } },
  { files: ['*.js', 'sdk/node/**/*.js', '**/lambda/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  // The JavaScript in the services' resources runs in a browser.
  { files: ['**/src/main/resources/**/*.js'], languageOptions: { globals: globals.browser } },
];
