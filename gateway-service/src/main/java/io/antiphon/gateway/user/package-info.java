/**
 * The routes with which a partner manages its users: permissions, settings, tokens, identity links, export and erasure.
 * The route through which a skill stores data about a user is also here.
 */
@NullMarked
package io.antiphon.gateway.user;

import org.jspecify.annotations.NullMarked;
