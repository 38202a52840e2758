/**
 * Who may call a route follows from the types of its parameters. A {@code Caller}, {@code SkillRef} or {@code UserRef}
 * can be had only with an API key, and a {@code Grant} only with a bearer token, so a route cannot name a
 * partner's data without having checked for it.
 */
@NullMarked
package io.antiphon.gateway.auth;

import org.jspecify.annotations.NullMarked;
