/**
 * The one way in which the platform calls addresses that others chose. Each call is bound in where it may connect, how
 * long it may take and how much it may read.
 */
@NullMarked
package io.antiphon.outbound;

import org.jspecify.annotations.NullMarked;
