/**
 * Keeps a household equal to one at a remote that speaks the List API. An event is only a reason to ask the remote what is
 * true now, and each answer is merged against what both sides last agreed on. So the order of events does not matter, and
 * our own writes come back as nothing new.
 */
@NullMarked
package io.antiphon.lists.mirror;

import org.jspecify.annotations.NullMarked;
