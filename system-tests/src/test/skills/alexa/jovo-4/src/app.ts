import { App, BaseComponent, Component, Global, Handle } from '@jovotech/framework';
import { AlexaPlatform } from '@jovotech/platform-alexa';

@Global()
@Component()
class Bell extends BaseComponent {
  @Handle({ types: ['LAUNCH'], intents: ['RingIntent'] })
  ring(): Promise<void> {
    this.$user.data.rings = (this.$user.data.rings ?? 0) + 1;
    return this.$send({ message: `Ring ${this.$user.data.rings}.`, listen: false });
  }
}

export const app = new App({ components: [Bell], plugins: [new AlexaPlatform()] });
