/**
 * lists-service: stores household lists, and syncs them with apps and with remote List APIs. The rules of lists are in
 * {@code io.antiphon.listsapi}.
 */
@NullMarked
package io.antiphon.lists;

import org.jspecify.annotations.NullMarked;
