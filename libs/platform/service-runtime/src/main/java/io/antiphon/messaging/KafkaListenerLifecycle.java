package io.antiphon.messaging;

import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.kafka.listener.MessageListenerContainer;

/** Listens to Kafka for as long as the service runs: from before its web server starts until after that stops. */
abstract class KafkaListenerLifecycle implements SmartLifecycle {

    private volatile @Nullable MessageListenerContainer container;

    /** Calls {@link #run} if there is anything to listen to. */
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
