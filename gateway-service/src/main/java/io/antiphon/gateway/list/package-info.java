/**
 * Amazon's List API, and the routes with which apps and mirrors synchronize a household's lists. lists-service applies
 * the rules.
 */
@NullMarked
package io.antiphon.gateway.list;

import org.jspecify.annotations.NullMarked;
