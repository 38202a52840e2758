const Alexa = require('alexa-sdk');
exports.handler = (event, context) => {
  const alexa = Alexa.handler(event, context);
  alexa.dynamoDBTableName = 'bells';
  alexa.registerHandlers({
    Unhandled() {
      this.attributes.rings = (this.attributes.rings || 0) + 1;
      this.emit(':tell', `Ring ${this.attributes.rings}.`);
    },
  });
  alexa.execute();
};
