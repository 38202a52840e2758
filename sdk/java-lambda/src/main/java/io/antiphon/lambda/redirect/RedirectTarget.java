package io.antiphon.lambda.redirect;

import java.net.URI;
import java.util.Map;

/** Where a call goes instead, and the headers that replace those of the same name. */
public record RedirectTarget(URI url, Map<String, String> headers) {}
