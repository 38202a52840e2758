package io.antiphon.testing;

import java.util.UUID;

/** Makes ids for tests that share a platform or a service. */
public final class TestIds {

    private TestIds() {}

    /** Returns an id that no other test uses. */
    public static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }
}
