package io.antiphon.messaging;

import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.kafka.listener.MessageListenerContainer;

/** Base class for a Kafka listener that starts before the service's web server, and stops after it. */
abstract class KafkaListenerLifecycle implements SmartLifecycle {

    private volatile @Nullable MessageListenerContainer container;

    /** Creates the listener container and passes it to {@link #run}, unless the service has nothing to listen to. */
    abstract void listen();

    final void run(MessageListenerContainer container) {
        this.container = container;
        container.start();
    }

    @Override
    public final void start() {
        listen();
    }

    @Override
    public void stop() {
        MessageListenerContainer running = container;
        container = null;
        if (running != null) {
            running.stop();
        }
    }

    @Override
    public final boolean isRunning() {
        return container != null;
    }

    @Override
    public final int getPhase() {
        return 0;
    }
}
