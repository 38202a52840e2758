package io.antiphon.gateway.openapi;

import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.partner.ApiKeyAuthenticator;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Configures the title and the security schemes of the OpenAPI document. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {

    static final String API_KEY = "apiKey";
    static final String USER_TOKEN = "userToken";
    static final String SKILL_TOKEN = "skillToken";

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(
                        ApiCaller.class,
                        SkillRef.class,
                        UserRef.class,
                        TokenGrant.ForUser.class,
                        TokenGrant.ForSkill.class,
                        IdempotencyKey.class)
                .replaceWithSchema(JsonNode.class, new ObjectSchema())
                .replaceWithSchema(ObjectNode.class, new ObjectSchema());
    }

    @Bean
    OpenAPI document() {
        return new OpenAPI()
                .info(
                        new Info()
                                .title("Antiphon")
                                .version("v1")
                                .license(new License().name("Apache-2.0").identifier("Apache-2.0"))
                                .description(
                                        "To try a route, click Authorize and enter your API key. The examples use the skill `hello`, which `make run` starts."))
                .servers(List.of(new Server().url("/")))
                .components(
                        new Components()
                                .addSecuritySchemes(
                                        API_KEY,
                                        new SecurityScheme()
                                                .type(SecurityScheme.Type.APIKEY)
                                                .in(SecurityScheme.In.HEADER)
                                                .name(ApiKeyAuthenticator.HEADER))
                                .addSecuritySchemes(
                                        SKILL_TOKEN,
                                        new SecurityScheme()
                                                .type(SecurityScheme.Type.HTTP)
                                                .scheme("bearer")
                                                .description("A token for the skill itself, from POST /auth/o2/token."))
                                .addSecuritySchemes(
                                        USER_TOKEN,
                                        new SecurityScheme()
                                                .type(SecurityScheme.Type.HTTP)
                                                .scheme("bearer")
                                                .description(
                                                        "The apiAccessToken of a request that the skill received, or a token from POST /v1/skills/{skill}/users/{user}/tokens.")));
    }

    /** Some routes also accept a trailing slash, as Amazon's do. The document lists each route only once. */
    @Bean
    OpenApiCustomizer removeTrailingSlashPaths() {
        return document -> {
            document.getPaths().keySet().removeIf(path -> path.endsWith("/"));
            document.getPaths()
                    .values()
                    .forEach(path -> path.readOperations()
                            .forEach(operation -> operation.setOperationId(
                                    operation.getOperationId().replaceFirst("_\\d+$", ""))));
        };
    }
}
