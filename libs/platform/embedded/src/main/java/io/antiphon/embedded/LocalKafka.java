package io.antiphon.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Runs a single Kafka node inside this JVM. The node is both the broker and the KRaft controller. */
public final class LocalKafka implements AutoCloseable {

    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final String address;

    private LocalKafka(KafkaRaftServer server, String address) {
        this.server = server;
        this.address = address;
    }

    /** Starts the node and waits until it is ready. */
    public static LocalKafka start(Path folder, int port) throws IOException {
        return start(folder, port, settings -> {});
    }

    /** Starts the node with changes to the broker's settings, and waits until it is ready. */
    public static LocalKafka start(Path folder, int port, Consumer<Properties> changes) throws IOException {
        var setUp = new FolderSetupMarker(folder);
        if (setUp.begin()) {
            format(folder);
            setUp.finish();
        }
        String address = "127.0.0.1:" + port;
        Properties settings = settings(folder, address);
        changes.accept(settings);
        var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        return new LocalKafka(server, address);
    }

    public String bootstrapServers() {
        return address;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static void format(Path folder) throws IOException {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .addDirectory(folder.toString())
                    .setMetadataLogDirectory(folder.toString())
                    .run();
        } catch (Exception e) {
            throw new IOException("Cannot set up Kafka in " + folder + ": " + e.getMessage(), e);
        }
    }

    private static Properties settings(Path folder, String address) throws IOException {
        var settings = new Properties();
        try (InputStream fixed = LocalKafka.class.getResourceAsStream("kafka.properties")) {
            settings.load(fixed);
        }
        String controller = "127.0.0.1:" + FreePorts.next();
        settings.put("node.id", String.valueOf(NODE));
        settings.put("listeners", "PLAINTEXT://" + address + "," + CONTROLLER + "://" + controller);
        settings.put("controller.listener.names", CONTROLLER);
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        // This is a list because Kafka would split a string at any comma in the folder's name.
        settings.put("log.dirs", List.of(folder.toString()));
        return settings;
    }
}
