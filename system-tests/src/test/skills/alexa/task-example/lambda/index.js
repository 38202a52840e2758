const say = (text) => ({
  version: '1.0',
  response: { outputSpeech: { type: 'PlainText', text }, shouldEndSession: false },
});
exports.handler = async () => say('The bell rings.');
