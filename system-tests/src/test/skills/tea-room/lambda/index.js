const Alexa = require('ask-sdk-core');

const intent = (name, handle) => ({
  canHandle: ({ requestEnvelope }) => requestEnvelope.request.intent?.name === name,
  handle,
});

const ask = (input, question) => input.responseBuilder.speak(question).reprompt(question);

const launch = {
  canHandle: (input) => Alexa.getRequestType(input.requestEnvelope) === 'LaunchRequest',
  handle: (input) => ask(input, 'Welcome to the tea room. What would you like?').getResponse(),
};

const order = intent('OrderIntent', (input) => {
  const slot = Alexa.getSlot(input.requestEnvelope, 'tea');
  if (!slot?.value) {
    return ask(input, 'Which tea?').addElicitSlotDirective('tea').getResponse();
  }
  const tea = slot.resolutions.resolutionsPerAuthority[0].values[0].value.name;
  const session = input.attributesManager.getSessionAttributes();
  session.cups = (session.cups ?? 0) + 1;
  return ask(input, `Cup ${session.cups} is ${tea} &amp; milk. Anything else?`).getResponse();
});

exports.handler = Alexa.SkillBuilders.custom()
  .addRequestHandlers(
    launch,
    order,
    intent('AMAZON.HelpIntent', (input) => ask(input, 'You can order a tea. Will you?').getResponse()),
    intent('AMAZON.StopIntent', (input) =>
      input.responseBuilder.speak('Goodbye.').withShouldEndSession(true).getResponse(),
    ),
  )
  .lambda();
