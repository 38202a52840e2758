/**
 * Keeps a household's lists equal to those at a remote, which is another server that implements the List API.
 *
 * <p>{@link io.antiphon.lists.mirror.MirrorSyncWorker} drives the sync. An event from the remote only causes a read of
 * its current state, which is merged against the state that both sides last agreed on. So the order of events does not
 * matter, and our own writes do not come back as changes.
 */
@NullMarked
package io.antiphon.lists.mirror;

import org.jspecify.annotations.NullMarked;
