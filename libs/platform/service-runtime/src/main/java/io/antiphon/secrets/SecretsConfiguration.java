package io.antiphon.secrets;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Import this for a {@link Encryptor} and {@link BearerTokens}. The service then refuses to start without its secret. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(PlatformSecret.class)
@Import({Encryptor.class, BearerTokens.class})
public class SecretsConfiguration {}
