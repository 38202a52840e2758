package io.antiphon.gateway.auth;

import static java.util.Objects.requireNonNull;

import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Resolves the controller parameters that come from a request's credentials and headers. Controllers declare these
 * parameters before the body, so that a request is authenticated before its body is parsed.
 */
@Component
class AuthenticatedArgumentResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    private final Map<Class<?>, Function<HttpServletRequest, Object>> byType;

    AuthenticatedArgumentResolver(RequestAuthenticator authenticator) {
        this.byType = Map.of(
                ApiCaller.class,
                authenticator::authenticateCaller,
                SkillRef.class,
                authenticator::authenticateSkill,
                UserRef.class,
                authenticator::authenticateUser,
                TokenGrant.ForUser.class,
                authenticator::authenticateUserToken,
                TokenGrant.ForSkill.class,
                authenticator::authenticateSkillToken,
                IdempotencyKey.class,
                IdempotencyKey::of);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return byType.containsKey(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return requireNonNull(byType.get(parameter.getParameterType()))
                .apply(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }
}
