package io.antiphon.gateway.google;

import java.net.URI;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's settings for Google's channels.
 *
 * @param keys the URL where Google publishes the keys that sign its ID tokens
 */
@ConfigurationProperties("antiphon.google")
record GoogleProperties(
        @DefaultValue("https://www.googleapis.com/oauth2/v3/certs")
        URI keys) {}
