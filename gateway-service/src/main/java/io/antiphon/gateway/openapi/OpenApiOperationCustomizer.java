package io.antiphon.gateway.openapi;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

/**
 * Adds the parameters and security requirements that follow from a controller method's parameter types, and the example
 * from {@code examples.yaml}.
 */
@Component
class OpenApiOperationCustomizer implements OperationCustomizer {

    private final Examples examples;

    /** Default example values by parameter name, and the examples of single routes by operation id. */
    private record Examples(Map<String, String> parameters, Map<String, Example> routes) {}

    private record Example(
            @Nullable Map<String, String> parameters,
            @Nullable Object body) {}

    OpenApiOperationCustomizer() throws IOException {
        try (InputStream yaml = OpenApiOperationCustomizer.class.getResourceAsStream("examples.yaml")) {
            this.examples = JsonMapper.shared().convertValue(new Yaml().<Object>load(yaml), Examples.class);
        }
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        List<Class<?>> types = List.of(route.getMethod().getParameterTypes());
        var parameters = new ArrayList<Parameter>();
        if (types.contains(SkillRef.class) || types.contains(UserRef.class)) {
            parameters.add(new PathParameter().name("skill").schema(new StringSchema()));
        }
        if (types.contains(UserRef.class)) {
            parameters.add(new PathParameter().name("user").schema(new StringSchema()));
        }
        parameters.addAll(requireNonNullElse(operation.getParameters(), List.of()));
        if (types.contains(IdempotencyKey.class)) {
            parameters.add(
                    new HeaderParameter()
                            .name(IdempotencyKey.HEADER)
                            .schema(new StringSchema())
                            .description(
                                    "If you repeat a request with the same key, you get the first response, and the request has no second effect."));
        }
        if (!Collections.disjoint(types, List.of(ApiCaller.class, SkillRef.class, UserRef.class))) {
            operation.addSecurityItem(new SecurityRequirement().addList(OpenApiConfiguration.API_KEY));
        }
        if (types.contains(TokenGrant.ForUser.class)) {
            operation.addSecurityItem(new SecurityRequirement().addList(OpenApiConfiguration.USER_TOKEN));
        }
        if (types.contains(TokenGrant.ForSkill.class)) {
            operation.addSecurityItem(new SecurityRequirement().addList(OpenApiConfiguration.SKILL_TOKEN));
        }
        return withExample(
                operation.parameters(parameters), operation.getOperationId().replaceFirst("_\\d+$", ""));
    }

    private Operation withExample(Operation operation, String operationId) {
        Example example = examples.routes().getOrDefault(operationId, new Example(null, null));
        var values = new HashMap<>(examples.parameters());
        values.putAll(requireNonNullElse(example.parameters(), Map.of()));
        operation.getParameters().stream()
                .filter(parameter -> values.containsKey(parameter.getName()))
                .forEach(parameter -> parameter.setExample(values.get(parameter.getName())));
        if (example.body() != null) {
            operation.getRequestBody().getContent().values().iterator().next().setExample(example.body());
        }
        return operation;
    }
}
