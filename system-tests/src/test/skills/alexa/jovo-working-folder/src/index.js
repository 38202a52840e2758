const say = (text) => ({
  version: '1.0',
  response: { outputSpeech: { type: 'PlainText', text }, shouldEndSession: false },
});
// Jovo 2 and 3 deploy src/ as the Lambda's root, and look for config.js and i18n/ in the working directory.
const file = require('path').resolve('config.js');
exports.handler = async () =>
  say(require('fs').existsSync(file) ? require(file).sound : 'config.js is not in the working directory');
