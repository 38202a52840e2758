package io.antiphon.dialog.state;

import org.jspecify.annotations.Nullable;

/** Tracks the ids of the requests that one turn sends to its skill. Connections need to set and to quote them. */
public final class SkillRequestIds {

    private String last = "";
    private @Nullable String next;

    SkillRequestIds() {}

    /** Gives the next request a fixed id, so that the skill can recognize it if it is sent again after a crash. */
    public void fixNext(String name) {
        next = "antiphon.request." + name;
    }

    /** Returns the id that was fixed for the next request, if any, and forgets it. */
    public @Nullable String takeNext() {
        String fixed = next;
        next = null;
        return fixed;
    }

    public String last() {
        return last;
    }

    public void setLast(String id) {
        last = id;
    }
}
