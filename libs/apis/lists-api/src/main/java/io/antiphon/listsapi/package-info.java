/**
 * The rules of household lists, with no storage of their own: Amazon's List API ({@link io.antiphon.listsapi.ListsApi})
 * and the merging of offline changes ({@link io.antiphon.listsapi.SyncChangeMerger}). lists-service runs them on
 * Postgres, and the test kit runs them in memory.
 */
@NullMarked
package io.antiphon.listsapi;

import org.jspecify.annotations.NullMarked;
