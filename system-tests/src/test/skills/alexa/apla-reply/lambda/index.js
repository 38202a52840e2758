exports.handler = async () => ({
  version: '1.0',
  response: {
    shouldEndSession: false,
    directives: [
      {
        type: 'Alexa.Presentation.APLA.RenderDocument',
        token: 'bell',
        datasources: {},
        document: {
          type: 'APLA',
          version: '0.91',
          mainTemplate: { parameters: ['payload'], item: { type: 'Speech', content: 'The bell rings.' } },
        },
      },
    ],
  },
});
