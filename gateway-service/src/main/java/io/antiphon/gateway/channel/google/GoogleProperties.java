package io.antiphon.gateway.channel.google;

import java.net.URI;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** @param keys where Google publishes the keys of its ID tokens */
@ConfigurationProperties("antiphon.google")
record GoogleProperties(
        @DefaultValue("https://www.googleapis.com/oauth2/v3/certs")
        URI keys) {}
