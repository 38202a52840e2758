package io.antiphon.lambda.redirect;

/**
 * How the skill reaches the platform during one request.
 *
 * @param fromAlexa whether the request came from the real Alexa, whose token only Amazon's own API accepts
 */
public record PlatformCredentials(String url, String token, boolean fromAlexa) {}
