/**
 * Authentication and rate limits. The parameter types of a controller method decide who may call it: an
 * {@code ApiCaller}, {@code SkillRef} or {@code UserRef} requires an API key, and a {@code TokenGrant} requires a
 * bearer token, so a route cannot reach a partner's data without authenticating the caller.
 */
@NullMarked
package io.antiphon.gateway.auth;

import org.jspecify.annotations.NullMarked;
