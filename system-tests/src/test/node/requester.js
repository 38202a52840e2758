// A requester on Amazon's SDK for Node. Its arguments are its port and the id of the skill that counts down.
const { createServer } = require('node:http');
const { json } = require('node:stream/consumers');
const { SkillBuilders } = require('ask-sdk-core');

const [port, provider] = process.argv.slice(2);

const skill = SkillBuilders.custom()
  .addRequestHandler('FlyIntent', ({ attributesManager, requestEnvelope, responseBuilder }) => {
    attributesManager.setSessionAttributes({ began: requestEnvelope.session.sessionId });
    const uri = `connection://${provider}.CountDown/1?provider=${provider}`;
    return responseBuilder
      .addDirective({ type: 'Connections.StartConnection', uri, input: { from: 3 }, token: 'pad-1' })
      .getResponse();
  })
  .addRequestHandler('SessionResumedRequest', ({ requestEnvelope: { request, session }, responseBuilder }) => {
    const { status, token, result } = request.cause;
    const where = session.attributes.began === session.sessionId && !session.new ? 'the same' : 'another';
    return responseBuilder
      .speak(`${status.code} for ${token} after ${result?.counted} in ${where} session.`)
      .getResponse();
  })
  .create();

createServer(async (request, response) => {
  const answer = await skill.invoke(await json(request)).catch(() => ({ response: {} }));
  response.end(JSON.stringify(answer));
}).listen(Number(port), '127.0.0.1', () => console.log('listening'));
