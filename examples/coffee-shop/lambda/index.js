'use strict';

const Alexa = require('ask-sdk-core');
const { S3PersistenceAdapter } = require('ask-sdk-s3-persistence-adapter');

const WHAT_WOULD_YOU_LIKE = 'What would you like?';
const MENU = 'We have latte, espresso, cappuccino and tea, small or large.';

/** @type {Alexa.RequestHandler} */
const LaunchHandler = {
  canHandle: (input) => Alexa.getRequestType(input.requestEnvelope) === 'LaunchRequest',
  async handle(input) {
    const { usual } = await input.attributesManager.getPersistentAttributes();
    const greeting = usual
      ? `Welcome back. Your usual is a ${usual.size} ${usual.drink}.`
      : 'Welcome to the coffee shop.';
    return ask(input, WHAT_WOULD_YOU_LIKE, greeting);
  },
};

/** @type {Alexa.RequestHandler} */
const OrderHandler = {
  canHandle: (input) => isIntent(input, 'OrderIntent', 'SizeIntent'),
  handle(input) {
    const order = input.attributesManager.getSessionAttributes();
    order.drink = slotValue(input, 'drink') ?? order.drink;
    order.size = slotValue(input, 'size') ?? order.size;
    if (isNotOnTheMenu(input, 'drink') || isNotOnTheMenu(input, 'size')) {
      return ask(input, nextQuestion(input), `Sorry. ${MENU}`);
    }
    return order.drink && order.size ? serve(input, order.drink, order.size) : ask(input, nextQuestion(input));
  },
};

/** @type {Alexa.RequestHandler} */
const UsualHandler = {
  canHandle: (input) => isIntent(input, 'UsualIntent'),
  async handle(input) {
    const { usual } = await input.attributesManager.getPersistentAttributes();
    return usual ? serve(input, usual.drink, usual.size) : ask(input, WHAT_WOULD_YOU_LIKE, 'You have no usual yet.');
  },
};

/** @type {Alexa.RequestHandler} */
const HelpHandler = {
  canHandle: (input) => isIntent(input, 'AMAZON.HelpIntent', 'MenuIntent'),
  handle: (input) => ask(input, nextQuestion(input), MENU),
};

/** @type {Alexa.RequestHandler} */
const StopHandler = {
  canHandle: (input) => isIntent(input, 'AMAZON.StopIntent', 'AMAZON.CancelIntent'),
  handle: (input) => input.responseBuilder.speak('See you soon.').withShouldEndSession(true).getResponse(),
};

/** @type {Alexa.RequestHandler} */
const FallbackHandler = {
  canHandle: (input) => isIntent(input, 'AMAZON.FallbackIntent'),
  handle: (input) => ask(input, nextQuestion(input), 'Sorry, I did not catch that.'),
};

/** @type {Alexa.RequestHandler} */
const SessionEndedHandler = {
  canHandle: (input) => Alexa.getRequestType(input.requestEnvelope) === 'SessionEndedRequest',
  handle: (input) => input.responseBuilder.getResponse(),
};

/**
 * @param {Alexa.HandlerInput} input
 * @param {string} drink
 * @param {string} size
 */
async function serve({ attributesManager, responseBuilder }, drink, size) {
  const { count = 0 } = await attributesManager.getPersistentAttributes();
  attributesManager.setPersistentAttributes({ usual: { drink, size }, count: count + 1 });
  await attributesManager.savePersistentAttributes();

  const text = `One ${size} ${drink}, coming up. That was order number ${count + 1}.`;
  return responseBuilder
    .speak(Alexa.escapeXmlCharacters(text))
    .withSimpleCard('Coffee Shop', text)
    .withShouldEndSession(true)
    .getResponse();
}

/** @param {Alexa.HandlerInput} input */
function nextQuestion(input) {
  const { drink } = input.attributesManager.getSessionAttributes();
  return drink ? `What size ${drink}?` : WHAT_WOULD_YOU_LIKE;
}

/**
 * Speech is SSML and may repeat the user's own words, so it is escaped.
 *
 * @param {Alexa.HandlerInput} input
 * @param {string} question
 * @param {string} [opening]
 */
function ask(input, question, opening = '') {
  return input.responseBuilder
    .speak(Alexa.escapeXmlCharacters(`${opening} ${question}`.trim()))
    .reprompt(Alexa.escapeXmlCharacters(question))
    .getResponse();
}

/**
 * Returns the menu's word for what the user said ("large" for "grande"). If the request has no resolutions, returns the
 * user's own word.
 *
 * @param {Alexa.HandlerInput} input
 * @param {string} name
 */
function slotValue(input, name) {
  const slot = Alexa.getSlot(input.requestEnvelope, name);
  const resolution = slot?.resolutions?.resolutionsPerAuthority?.[0];
  return resolution ? resolution.values?.[0]?.value.name : slot?.value;
}

/**
 * @param {Alexa.HandlerInput} input
 * @param {string} name
 */
function isNotOnTheMenu(input, name) {
  return Boolean(Alexa.getSlotValue(input.requestEnvelope, name)) && !slotValue(input, name);
}

/**
 * @param {Alexa.HandlerInput} input
 * @param {...string} names
 */
function isIntent({ requestEnvelope }, ...names) {
  return (
    Alexa.getRequestType(requestEnvelope) === 'IntentRequest' && names.includes(Alexa.getIntentName(requestEnvelope))
  );
}

exports.handler = Alexa.SkillBuilders.custom()
  .addRequestHandlers(LaunchHandler, OrderHandler, UsualHandler, HelpHandler, StopHandler)
  .addRequestHandlers(FallbackHandler, SessionEndedHandler)
  .withPersistenceAdapter(new S3PersistenceAdapter({ bucketName: process.env.S3_PERSISTENCE_BUCKET }))
  .lambda();
