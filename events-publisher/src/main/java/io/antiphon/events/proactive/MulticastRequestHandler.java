package io.antiphon.events.proactive;

import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messaging.Handles;
import org.springframework.stereotype.Component;

/** Shows a partner how far a skill's multicasts have got. */
@Component
class MulticastRequestHandler {

    private final MulticastRepository multicasts;

    MulticastRequestHandler(MulticastRepository multicasts) {
        this.multicasts = multicasts;
    }

    @Handles
    ListMulticasts.Listed list(ListMulticasts request) {
        return new ListMulticasts.Listed(multicasts.findLatest(request.skill()));
    }
}
