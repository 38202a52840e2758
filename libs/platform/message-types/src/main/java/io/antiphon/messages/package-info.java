/**
 * The base types of the requests and facts that services exchange, and the identifiers of skills, users and households.
 * The messages themselves are in one subpackage for each service, in the modules under libs/contracts.
 */
@NullMarked
package io.antiphon.messages;

import org.jspecify.annotations.NullMarked;
