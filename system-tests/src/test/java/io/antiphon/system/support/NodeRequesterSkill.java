package io.antiphon.system.support;

import io.antiphon.embedded.FreePorts;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** A skill built with Amazon's SDK for Node, which asks another skill to count down from three. */
public final class NodeRequesterSkill implements AutoCloseable {
    public static final String RESUMED = "200 for pad-1 after 3 in the same session.";

    private final int port = FreePorts.next();
    private final ChildProcess node;

    public NodeRequesterSkill(String providerId) throws IOException {
        this.node = new ChildProcess(
                RepositoryFiles.file("system-tests/src/test/node"),
                Map.of(),
                List.of("node", "requester.js", String.valueOf(port), providerId));
    }

    public void publish(TestHttpClient owner, String id) throws IOException {
        node.awaitOutput("listening");
        owner.send(
                        "PUT",
                        "/v1/skills/" + id + "?endpoint=http://127.0.0.1:" + port,
                        Zips.of(Map.of(
                                "models/en-US.json",
                                Files.readAllBytes(RepositoryFiles.file("examples/rocket/models/en-US.json")))))
                .is(200);
    }

    @Override
    public void close() {
        node.close();
    }
}
