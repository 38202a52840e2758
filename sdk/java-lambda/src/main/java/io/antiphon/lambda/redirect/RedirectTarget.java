package io.antiphon.lambda.redirect;

import java.net.URI;
import java.util.Map;

/** The new URL of a redirected call, and the headers that replace the call's headers of the same name. */
public record RedirectTarget(URI url, Map<String, String> headers) {}
