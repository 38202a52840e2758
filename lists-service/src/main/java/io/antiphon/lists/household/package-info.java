/**
 * Stores the lists of households. It answers the List API, serves the change feed, and applies the changes that sync
 * clients push.
 */
@NullMarked
package io.antiphon.lists.household;

import org.jspecify.annotations.NullMarked;
