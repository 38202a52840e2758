package io.antiphon.gateway.web;

import org.apache.tomcat.util.buf.EncodedSolidusHandling;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adjusts Tomcat's connector for the gateway. */
@Configuration(proxyBeanMethods = false)
class TomcatConfiguration {

    /**
     * A partner's user ids may contain slashes. Encoded slashes stay encoded until the path has been split into
     * segments.
     */
    @Bean
    TomcatConnectorCustomizer slashesInIds() {
        return connector -> {
            connector.setEncodedSolidusHandling(EncodedSolidusHandling.PASS_THROUGH.getValue());
            connector.setEncodedReverseSolidusHandling(EncodedSolidusHandling.PASS_THROUGH.getValue());
        };
    }

    /**
     * Every open connection has these buffers. With many connections, Tomcat's default of 16 KB would fill most of the
     * heap.
     */
    @Bean
    TomcatConnectorCustomizer smallBuffers() {
        return connector -> {
            connector.setProperty("socket.appReadBufSize", "2048");
            connector.setProperty("socket.appWriteBufSize", "4096");
        };
    }
}
