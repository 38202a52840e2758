const say = (text, sessionAttributes) => ({
  sessionAttributes,
  version: '1.0',
  response: { outputSpeech: { type: 'PlainText', text }, shouldEndSession: false },
});

exports.handler = async ({ session, request: { intent }, context: { System } }) => {
  const get = (path) =>
    fetch(System.apiEndpoint + path, { headers: { Authorization: `Bearer ${System.apiAccessToken}` } });
  switch (intent?.name) {
    case 'RingIntent':
      return say(`The ${intent.slots.bell.value} bell rings ${intent.slots.times.value} times.`, {
        last: intent.slots,
      });
    case 'AMAZON.RepeatIntent':
      return say(`The ${session.attributes.last.bell.value} bell rings again.`);
    case 'PolishIntent':
      return say(intent.slots.cloth.value);
    case 'KnockIntent':
      console.error(new RangeError('There is no door.'));
      return say('Sorry.');
    case 'NeighboursIntent':
      return say(`The street answered ${(await get('/v1/neighbours')).status}.`);
    default:
      return say(`Hello, ${await (await get('/v2/accounts/~current/settings/Profile.givenName')).json()}.`);
  }
};
