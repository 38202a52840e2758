exports.handler = async ({ request }) => {
  if (request.type !== 'Dialog.API.Invoked') throw new Error('No handler for ' + request.type);
  return { version: '1.0', response: { apiResponse: {} } };
};
