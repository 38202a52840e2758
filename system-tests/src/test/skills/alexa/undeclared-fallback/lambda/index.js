const say = (text) => ({
  version: '1.0',
  response: { outputSpeech: { type: 'PlainText', text }, shouldEndSession: false },
});
const known = ['RingIntent', 'AMAZON.StopIntent', 'AMAZON.CancelIntent', 'AMAZON.HelpIntent'];
exports.handler = async ({ request }) => {
  if (request.type !== 'IntentRequest') return say('Ready.');
  if (known.includes(request.intent.name)) return say('The bell rings.');
  return {
    version: '1.0',
    response: {
      outputSpeech: { type: 'PlainText', text: `DEBUG: my model has no ${request.intent.name}` },
      shouldEndSession: true,
    },
  };
};
