const Alexa = require('ask-sdk-core');
const { ExpressAdapter } = require('ask-sdk-express-adapter');
const express = require('express');
const store = require('./store.cjs')('ask_users');

const skill = Alexa.SkillBuilders.custom()
  .addRequestHandlers({
    canHandle: ({ requestEnvelope }) => Alexa.getIntentName(requestEnvelope) === 'CountIntent',
    async handle({ requestEnvelope, attributesManager, responseBuilder }) {
      const user = await attributesManager.getPersistentAttributes();
      user.count = (user.count ?? 0) + 1;
      await attributesManager.savePersistentAttributes();
      const words = `Hello ${Alexa.escapeXmlCharacters(Alexa.getSlotValue(requestEnvelope, 'name') ?? 'there')}, the count is ${user.count}.`;
      return responseBuilder.speak(words).withShouldEndSession(false).getResponse();
    },
  })
  .withPersistenceAdapter({
    getAttributes: async (envelope) => (await store.load(Alexa.getUserId(envelope))) ?? {},
    saveAttributes: (envelope, attributes) => store.save(Alexa.getUserId(envelope), attributes),
  })
  .create();

express()
  .post('/', new ExpressAdapter(skill, false, false).getRequestHandlers())
  .listen(Number(process.env.PORT), '127.0.0.1', () => console.log('Listening'));
