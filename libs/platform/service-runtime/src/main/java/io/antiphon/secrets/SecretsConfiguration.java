package io.antiphon.secrets;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Import this for a {@link Vault} and {@link Tokens}. The service then refuses to start without its secret. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(PlatformSecret.class)
@Import({Vault.class, Tokens.class})
public class SecretsConfiguration {}
