const Alexa = require('ask-sdk-core');
// On Antiphon this adapter stores with the platform, and needs no AWS account or installation.
const { S3PersistenceAdapter } = require('ask-sdk-s3-persistence-adapter');

/** @type {Alexa.RequestHandler} */
const launch = {
  canHandle: ({ requestEnvelope }) => Alexa.getRequestType(requestEnvelope) === 'LaunchRequest',
  async handle({ attributesManager, responseBuilder }) {
    const { name } = await attributesManager.getPersistentAttributes();
    return responseBuilder
      .speak(name ? `Welcome back, ${Alexa.escapeXmlCharacters(name)}.` : 'Hello! What is your name?')
      .withShouldEndSession(Boolean(name))
      .getResponse();
  },
};

/** @type {Alexa.RequestHandler} */
const greet = {
  canHandle: ({ requestEnvelope }) =>
    isIntent(requestEnvelope, 'GreetIntent') && Boolean(Alexa.getSlotValue(requestEnvelope, 'name')),
  async handle({ requestEnvelope, attributesManager, responseBuilder }) {
    const name = Alexa.getSlotValue(requestEnvelope, 'name');
    attributesManager.setPersistentAttributes({ name });
    await attributesManager.savePersistentAttributes();
    return responseBuilder
      .speak(`Nice to meet you, ${Alexa.escapeXmlCharacters(name)}.`)
      .withShouldEndSession(true)
      .getResponse();
  },
};

/** @type {Alexa.RequestHandler} */
const anythingElse = {
  canHandle: () => true,
  handle({ requestEnvelope, responseBuilder }) {
    if (Alexa.getRequestType(requestEnvelope) !== 'IntentRequest') return responseBuilder.getResponse();
    const leaving = isIntent(requestEnvelope, 'AMAZON.StopIntent') || isIntent(requestEnvelope, 'AMAZON.CancelIntent');
    return responseBuilder
      .speak(leaving ? 'Goodbye!' : 'Tell me your name.')
      .withShouldEndSession(leaving)
      .getResponse();
  },
};

/**
 * @param {import('ask-sdk-model').RequestEnvelope} envelope
 * @param {string} name
 */
function isIntent(envelope, name) {
  return Alexa.getRequestType(envelope) === 'IntentRequest' && Alexa.getIntentName(envelope) === name;
}

exports.handler = Alexa.SkillBuilders.custom()
  .addRequestHandlers(launch, greet, anythingElse)
  .withPersistenceAdapter(new S3PersistenceAdapter({ bucketName: 'unused' }))
  .lambda();
