const say = (text) => ({
  version: '1.0',
  response: { outputSpeech: { type: 'PlainText', text }, shouldEndSession: false },
});
exports.handler = async (event) => {
  // What withSkillId() and alexa.appId do.
  if (event.context.System.application.applicationId !== 'amzn1.ask.skill.11111111-2222-3333-4444-555555555555')
    throw new Error('This request is for another skill');
  return say('The bell rings.');
};
