package io.antiphon.sentencemodels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.sentencemodels.pull.ModelInstaller;
import io.antiphon.sentencemodels.pull.PullListener;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelInstallerTest {
    private static final String PATH = "/test/tiny/resolve/abc/";

    @TempDir
    private Path published;

    @TempDir
    private Path models;

    @AutoClose
    private final LoopbackHttpServer hub = new LoopbackHttpServer(this::serve);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<Long> progress = new ArrayList<>();

    /** After this many responses, the hub answers with 503. */
    private final AtomicInteger responsesLeft = new AtomicInteger(Integer.MAX_VALUE);

    private volatile int bytesPerResponse = Integer.MAX_VALUE;
    private volatile boolean supportsRanges = true;
    private SentenceModel model;

    @BeforeEach
    void publishTheModel() throws IOException {
        model = TinyModel.BERT.publishIn(published);
    }

    @Test
    void pulledModelServesItsLanguagesFromThenOn() {
        SentenceEncoders before = encoders();

        assertThat(pull()).isTrue();

        assertThat(progress).isSorted().endsWith(model.downloadSize());
        assertThat(models.toFile().list()).containsExactlyInAnyOrder(".lock", "tiny.1");
        SentenceEncoder german = encoders().forLocale(Locale.GERMANY);
        assertThat(german.id()).isEqualTo("tiny.1");
        assertThat(german.encode("Licht an")).hasSize(TinyModel.WIDTH);
        assertThat(encoders().forLocale(Locale.ITALY)).isSameAs(SentenceEncoders.NONE);
        assertThat(before.forLocale(Locale.GERMANY)).isSameAs(SentenceEncoders.NONE);
    }

    @Test
    void secondPullNeedsNoNetwork() {
        pull();
        requests.clear();

        assertThat(pull()).isFalse();
        assertThat(requests).isEmpty();
    }

    @Test
    void brokenConnectionIsOpenedAgain() {
        bytesPerResponse = 3000;

        pull();

        assertThat(requests).contains("model.safetensors bytes=3000-", "model.safetensors bytes=6000-");
        assertThat(InstalledModel.in(models, model).isIntact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void failedPullInstallsNothingAndTheNextPullContinues(boolean ranges) {
        bytesPerResponse = 3000;
        responsesLeft.set(3);
        assertThatThrownBy(this::pull).hasMessageContainingAll(hub.url(), "model.safetensors", "status 503");
        assertThat(encoders().pulledModels()).isEmpty();

        bytesPerResponse = Integer.MAX_VALUE;
        responsesLeft.set(1);
        supportsRanges = ranges;
        requests.clear();
        pull();

        assertThat(requests).containsExactly("model.safetensors bytes=3000-");
        assertThat(InstalledModel.in(models, model).isIntact()).isTrue();
    }

    @Test
    void fileWithAnotherChecksumIsRefusedAndNotKept() throws IOException {
        Path weights = published.resolve(SentenceModel.WEIGHTS);
        byte[] original = Files.readAllBytes(weights);
        Files.write(weights, new byte[original.length * 2]);

        assertThatThrownBy(this::pull)
                .isInstanceOf(SentenceModelException.class)
                .hasMessageContainingAll("checksum", model.files().getLast().sha256());
        assertThat(encoders().pulledModels()).isEmpty();

        Files.write(weights, original);
        assertThat(pull()).isTrue();
    }

    @Test
    void shortPageInPlaceOfAFileIsNotKept() throws IOException {
        Path config = published.resolve(SentenceModel.CONFIG);
        String original = Files.readString(config);
        Files.writeString(config, "<p>Please sign in.</p>");
        supportsRanges = false;
        assertThatThrownBy(this::pull).isInstanceOf(SentenceModelException.class);

        Files.writeString(config, original);
        supportsRanges = true;

        assertThat(pull()).isTrue();
    }

    @Test
    void damagedModelIsNeverLoadedAndAPullRepairsIt() throws IOException {
        pull();
        Files.writeString(models.resolve("tiny.1/weights.bin"), "half a copy");

        assertThatThrownBy(() -> encoders().forLocale(Locale.GERMANY))
                .isInstanceOf(SentenceModelException.class)
                .hasMessageContainingAll("damaged", "antiphon nlu pull --folder " + models);

        assertThat(pull()).isTrue();
        encoders().requireIntact();
    }

    @Test
    void folderThatCannotBeWrittenIsNamed() throws IOException {
        models = Files.createFile(models.resolve("a file"));

        assertThatThrownBy(this::pull).hasMessageStartingWith("Could not write to " + models);
    }

    private boolean pull() {
        return new ModelInstaller(URI.create(hub.url() + "/"), models).install(model, new PullListener() {
            @Override
            public void downloaded(long bytes) {
                progress.add(bytes);
            }
        });
    }

    private SentenceEncoders encoders() {
        return new SentenceEncoders(Optional.of(models), List.of(model));
    }

    /** Like Hugging Face, the hub redirects each request to the place where the file is stored. */
    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        if (path.startsWith(PATH)) {
            exchange.getResponseHeaders().set("Location", "/" + path.substring(PATH.length()));
            LoopbackHttpServer.answer(exchange, 302, "");
            return;
        }
        String range = exchange.getRequestHeaders().getFirst("Range");
        requests.add(path.substring(1) + " " + range);
        if (responsesLeft.getAndDecrement() <= 0) {
            LoopbackHttpServer.answer(exchange, 503, "");
            return;
        }
        byte[] file = Files.readAllBytes(published.resolve(path.substring(1)));
        int start = range != null && supportsRanges ? Integer.parseInt(range.replaceAll("\\D", "")) : 0;
        exchange.sendResponseHeaders(start == 0 ? 200 : 206, 0);
        exchange.getResponseBody().write(file, start, Math.min(bytesPerResponse, file.length - start));
    }
}
