package io.antiphon.lambda.redirect;

/**
 * The URL and the token with which the skill calls the platform during one request.
 *
 * @param fromAlexa whether the request came from the real Alexa, whose token only Amazon's own API accepts
 */
public record PlatformCredentials(String url, String token, boolean fromAlexa) {}
