package io.antiphon.secrets;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/**
 * Import this configuration to get an {@link Encryptor} and {@link BearerTokens}. The service then does not start
 * without the platform's secret.
 */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(PlatformSecret.class)
@Import({Encryptor.class, BearerTokens.class})
public class SecretsConfiguration {}
