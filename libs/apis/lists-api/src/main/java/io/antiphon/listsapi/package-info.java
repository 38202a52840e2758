/** Household lists and their rules, with no storage of their own. lists-service keeps them in Postgres, and the test kit in memory. */
@NullMarked
package io.antiphon.listsapi;

import org.jspecify.annotations.NullMarked;
