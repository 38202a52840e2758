const { FileDb } = require('jovo-db-filedb');
const { App, Lambda } = require('jovo-framework');
const { Alexa } = require('jovo-platform-alexa');

const app = new App();
app.use(new Alexa(), new FileDb());
app.setHandler({
  LAUNCH() {
    this.$user.$data.rings = (this.$user.$data.rings ?? 0) + 1;
    this.tell(`Ring ${this.$user.$data.rings}.`);
  },
});

exports.handler = async (event, context, callback) => {
  await app.handle(new Lambda(event, context, callback));
};
