package io.antiphon.gateway.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Base64;
import java.util.Optional;
import org.springframework.http.HttpHeaders;

/** The client id and secret of a skill as a request sent them, before they are verified. */
public record SkillClientCredentials(String id, String secret) {

    private static final String BASIC = "Basic ";

    public SkillClientCredentials {
        RequestIdentifierValidator.requirePrintable("client_id", id, 200);
    }

    /** Returns the credentials in the Authorization header, or nothing if the header does not use the Basic scheme. */
    public static Optional<SkillClientCredentials> fromHeader(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.startsWith(BASIC)) {
            return Optional.empty();
        }
        try {
            String[] pair =
                    new String(Base64.getDecoder().decode(header.substring(BASIC.length())), UTF_8).split(":", 2);
            return Optional.of(new SkillClientCredentials(pair[0], pair.length > 1 ? pair[1] : ""));
        } catch (IllegalArgumentException e) {
            throw ServiceException.invalid("The Authorization header is not valid base64.");
        }
    }

    @Override
    public String toString() {
        return "SkillClientCredentials[" + id + "]";
    }
}
