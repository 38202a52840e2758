const alexa = require('alexa-app');

const app = new alexa.app('doorbell');
app.launch((request, response) => void response.say('The bell rings.'));
app.intent(
  'KnockIntent',
  { utterances: ['{knock|tap} on the door'] },
  (request, response) => void response.say('Who is there?'),
);

module.exports = app;
