package io.antiphon.gateway.channel.botframework;

import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Webhook;
import io.antiphon.gateway.jwt.Check;
import io.antiphon.gateway.jwt.Issuer;
import io.antiphon.gateway.jwt.PublishedKeys;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Microsoft's checks of a channel's token. */
@Component
class BotVerification implements AutoCloseable {

    private final Issuer microsoft;

    BotVerification(BotFrameworkProperties properties, Clock clock) {
        this.microsoft = new Issuer(
                Set.of("https://api.botframework.com"), new PublishedKeys(properties.metadata(), clock), clock);
    }

    void verify(Webhook call, BotSettings settings) {
        Issuer.Verified token = microsoft.verify(call.token(HttpHeaders.AUTHORIZATION), settings.appId());
        var activity = new Activity(call.json());
        // As in Microsoft's SDKs, a key with no endorsements is good for any channel.
        List<String> endorsed =
                Fields.each(token.key().path("endorsements")).map(Fields::text).toList();
        if (!endorsed.isEmpty() && !endorsed.contains(activity.channelId())) {
            throw Check.ENDORSEMENT.failed("The token's key is not endorsed for the activity's channelId.");
        }
        if (!(token.claims().getClaim("serviceurl") instanceof String signed)
                || !signed.equals(Fields.text(call.json().path("serviceUrl")))) {
            throw Check.SERVICE_URL.failed("The token's serviceurl is not the activity's.");
        }
    }

    @Override
    public void close() {
        microsoft.keys().close();
    }
}
