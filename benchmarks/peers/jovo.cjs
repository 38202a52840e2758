const { App, BaseComponent, Component, DbPlugin, Global, Intents } = require('@jovotech/framework');
const { AlexaPlatform } = require('@jovotech/platform-alexa');
const { ExpressJs, Webhook } = require('@jovotech/server-express');
const store = require('./store.cjs')('jovo_users');

class Postgres extends DbPlugin {
  getDefaultConfig() {
    return super.getDefaultConfig();
  }

  /** @type {import('@jovotech/framework').DbPlugin['loadData']} */
  async loadData(userId, jovo) {
    const item = await store.load(userId);
    if (item) {
      jovo.$user.isNew = false;
      jovo.setPersistableData(item, this.config.storedElements);
    }
  }

  /** @type {import('@jovotech/framework').DbPlugin['saveData']} */
  async saveData(userId, jovo) {
    const item = { id: userId };
    await this.applyPersistableData(jovo, item);
    await store.save(userId, item);
  }
}

class Counter extends BaseComponent {
  count() {
    this.$user.data.count = (this.$user.data.count ?? 0) + 1;
    return this.$send({
      message: `Hello ${this.$entities.name?.value ?? 'there'}, the count is ${this.$user.data.count}.`,
      listen: true,
    });
  }
}
// The decorators are applied by hand, so that no build step is needed.
Intents(['CountIntent'])(Counter.prototype, 'count', Object.getOwnPropertyDescriptor(Counter.prototype, 'count'));
Global()(Counter);
Component()(Counter);

const app = new App({ components: [Counter], plugins: [new AlexaPlatform(), new Postgres()], logging: false });
app.initialize().then(() => {
  Webhook.post('/', (request, response) => app.handle(new ExpressJs(request, response)));
  Webhook.listen(Number(process.env.PORT), '127.0.0.1', () => console.log('Listening'));
});
