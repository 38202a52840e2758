/** Keeps household lists, and syncs them with clients and remotes. Their rules are in {@code io.antiphon.listsapi}. */
@NullMarked
package io.antiphon.lists;

import org.jspecify.annotations.NullMarked;
