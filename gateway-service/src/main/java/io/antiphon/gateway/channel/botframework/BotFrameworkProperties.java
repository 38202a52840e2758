package io.antiphon.gateway.channel.botframework;

import java.net.URI;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's settings for the Bot Framework channel.
 *
 * @param metadata the URL of the OpenID metadata that names Microsoft's signing keys
 * @param login the server where a bot gets its own token
 */
@ConfigurationProperties("antiphon.bot-framework")
record BotFrameworkProperties(
        @DefaultValue("https://login.botframework.com/v1/.well-known/openidconfiguration")
        URI metadata,

        @DefaultValue("https://login.microsoftonline.com") URI login) {}
