package io.antiphon.gateway.channel.alexa;

import java.io.File;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's settings for the Alexa channel.
 *
 * @param trustRoots a PEM file of root certificates to trust in place of the JVM's
 * @param certificateSource the server that signing certificates are downloaded from, for a network that needs a mirror
 * @param login the server where a skill gets its token for Amazon's APIs
 * @param regions Amazon's regional endpoints. A multicast is sent to each of them
 */
@ConfigurationProperties("antiphon.alexa")
record AlexaChannelProperties(
        @Nullable File trustRoots,
        @DefaultValue("https://s3.amazonaws.com") URI certificateSource,
        @DefaultValue("https://api.amazon.com") URI login,

        @DefaultValue({"https://api.amazonalexa.com", "https://api.eu.amazonalexa.com", "https://api.fe.amazonalexa.com"
        })
        List<URI> regions) {}
