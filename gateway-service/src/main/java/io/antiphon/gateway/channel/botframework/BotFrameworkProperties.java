package io.antiphon.gateway.channel.botframework;

import java.net.URI;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param metadata the OpenID metadata that names the keys of the channels' tokens
 * @param login where a bot gets its own token
 */
@ConfigurationProperties("antiphon.bot-framework")
record BotFrameworkProperties(
        @DefaultValue("https://login.botframework.com/v1/.well-known/openidconfiguration")
        URI metadata,

        @DefaultValue("https://login.microsoftonline.com") URI login) {}
