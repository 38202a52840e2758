package io.antiphon.outbound;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Import this configuration to get an {@link OutboundHttpClient} and the operator's {@link AddressPolicy}. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(AddressPolicy.class)
@Import(OutboundHttpClient.class)
public class OutboundConfiguration {}
