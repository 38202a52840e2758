package io.antiphon.gateway.turn;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.gateway.auth.Authentication;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.NoteServiceCall;
import io.antiphon.messaging.Refusal;
import io.antiphon.secrets.Grant;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingRequestWrapper;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Reports a remote skill's calls to the turn that they belong to, if its owner is inspecting that. */
@Component
class WatchedCalls extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(WatchedCalls.class);
    private static final int LONGEST_BODY = 64 * 1024;

    private final Authentication authentication;
    private final Services services;
    private final Clock clock;

    WatchedCalls(Authentication authentication, Services services, Clock clock) {
        this.authentication = authentication;
        this.services = services;
        this.clock = clock;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<Grant.ForUser> grant = authentication.watchedGrant(request);
        if (grant.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        var asked = new ContentCachingRequestWrapper(request, LONGEST_BODY);
        var answered = new ContentCachingResponseWrapper(response);
        Instant start = clock.instant();
        chain.doFilter(asked, answered);
        byte[] answer = answered.getContentAsByteArray();
        try {
            // Before the skill has its answer, or its turn might be over.
            services.ask(new NoteServiceCall(
                    grant.get(),
                    request.getMethod() + " " + request.getRequestURI(),
                    new String(asked.getContentAsByteArray(), UTF_8),
                    answered.getStatus(),
                    new String(answer, 0, Math.min(answer.length, LONGEST_BODY), UTF_8),
                    Duration.between(start, clock.instant())));
        } catch (Refusal refusal) {
            LOG.debug("A call is missing from its turn's inspection.", refusal);
        }
        answered.copyBodyToResponse();
    }
}
