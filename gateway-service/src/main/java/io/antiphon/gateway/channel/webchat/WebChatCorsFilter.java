package io.antiphon.gateway.channel.webchat;

import io.antiphon.gateway.channel.ChannelSettingsCache;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.ServiceException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Handles CORS for the web chat route. Pages from the origins in the skill's settings may call the route and read the
 * response, including an error response.
 */
@Component
class WebChatCorsFilter extends OncePerRequestFilter {

    private static final Pattern ROUTE = Pattern.compile("/v1/skills/([\\w.-]{1,128})/channels/" + WebChatChannel.NAME);

    private final ChannelSettingsCache settingsCache;

    WebChatCorsFilter(ChannelSettingsCache settingsCache) {
        this.settingsCache = settingsCache;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher route = request.getHeader(HttpHeaders.ORIGIN) == null
                ? null
                : ROUTE.matcher(request.getRequestURI()
                        .substring(request.getContextPath().length()));
        if (route == null || !route.matches()) {
            chain.doFilter(request, response);
            return;
        }
        boolean allowed = allows(route.group(1), request.getHeader(HttpHeaders.ORIGIN));
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        if (allowed) {
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, request.getHeader(HttpHeaders.ORIGIN));
            response.setHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, HttpHeaders.RETRY_AFTER);
        }
        if (!CorsUtils.isPreFlightRequest(request)) {
            chain.doFilter(request, response);
        } else if (allowed) {
            response.setStatus(HttpServletResponse.SC_NO_CONTENT);
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "POST");
            response.setHeader(
                    HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, Content-Type, " + IdempotencyKey.HEADER);
            response.setHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "600");
        } else {
            response.setStatus(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    private boolean allows(String skillId, String origin) {
        try {
            settingsCache.findVerified(
                    skillId,
                    WebChatChannel.NAME,
                    channelSettings ->
                            channelSettings.require(WebChatSettings.class).requireAllowedOrigin(origin));
            return true;
        } catch (ServiceException error) {
            return false;
        }
    }
}
