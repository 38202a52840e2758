package io.antiphon.gateway.channel.botframework;

import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.jwt.JwtVerifier;
import io.antiphon.gateway.jwt.TokenVerificationStep;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Verifies the token of a Bot Framework request, as Microsoft requires. */
@Component
class BotFrameworkTokenVerifier implements AutoCloseable {

    private final JwtVerifier microsoft;

    BotFrameworkTokenVerifier(BotFrameworkProperties properties, Clock clock) {
        this.microsoft = new JwtVerifier(Set.of("https://api.botframework.com"), properties.metadata(), clock);
    }

    void verify(ChannelWebhookRequest call, BotFrameworkSettings settings) {
        JwtVerifier.VerifiedToken token = microsoft.verify(call.token(HttpHeaders.AUTHORIZATION), settings.appId());
        var activity = new IncomingActivity(call.json());
        // As in Microsoft's SDKs, a key with no endorsements is valid for every channel.
        List<String> endorsed = token.endorsements();
        if (!endorsed.isEmpty() && !endorsed.contains(activity.channelId())) {
            throw TokenVerificationStep.ENDORSEMENT.failed(
                    "The token's key is not endorsed for the activity's channelId.");
        }
        if (!(token.claims().getClaim("serviceurl") instanceof String signed)
                || !signed.equals(ChannelJsonFields.text(call.json().path("serviceUrl")))) {
            throw TokenVerificationStep.SERVICE_URL.failed("The token's serviceurl is not the activity's.");
        }
    }

    @Override
    public void close() throws IOException {
        microsoft.close();
    }
}
