package io.antiphon.gateway.channel.alexa;

import java.io.File;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param trustRoots a PEM file of the authorities that may vouch for Amazon, in place of the JVM's
 * @param certificateSource where the path of a certificate's URL is fetched from, for a network that needs a mirror
 * @param login where a skill gets its token for Amazon's APIs
 * @param regions Amazon's endpoints, each of which gets a multicast
 */
@ConfigurationProperties("antiphon.alexa")
record AlexaChannelProperties(
        @Nullable File trustRoots,
        @DefaultValue("https://s3.amazonaws.com") URI certificateSource,
        @DefaultValue("https://api.amazon.com") URI login,

        @DefaultValue({"https://api.amazonalexa.com", "https://api.eu.amazonalexa.com", "https://api.fe.amazonalexa.com"
        })
        List<URI> regions) {}
