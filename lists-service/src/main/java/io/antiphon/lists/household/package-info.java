/** Stores households' lists, and answers the List API, the change feed and pushes. */
@NullMarked
package io.antiphon.lists.household;

import org.jspecify.annotations.NullMarked;
