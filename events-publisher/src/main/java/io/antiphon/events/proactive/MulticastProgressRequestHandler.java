package io.antiphon.events.proactive;

import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messaging.Handles;
import org.springframework.stereotype.Component;

/** Returns the progress of a skill's multicasts to the partner. */
@Component
class MulticastProgressRequestHandler {

    private final MulticastRepository multicasts;

    MulticastProgressRequestHandler(MulticastRepository multicasts) {
        this.multicasts = multicasts;
    }

    @Handles
    ListMulticasts.Listed list(ListMulticasts request) {
        return new ListMulticasts.Listed(multicasts.findLatest(request.skill()));
    }
}
