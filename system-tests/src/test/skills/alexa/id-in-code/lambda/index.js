// const APP_ID = 'amzn1.ask.skill.an-earlier-one';
const APP_ID = 'amzn1.echo-sdk-ams.app.99999999-8888-7777-6666-555555555555';

exports.handler = async (event) => {
  if (event.session.application.applicationId !== APP_ID) throw new Error('This request is for another skill');
  return { version: '1.0', response: { outputSpeech: { type: 'PlainText', text: 'The bell rings.' } } };
};
