package io.antiphon.system.production;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Renders the Helm chart, with Helm connected to a fake Kubernetes API. */
final class HelmChart implements AutoCloseable {
    private static final Path PRODUCTION = RepositoryFiles.file("system-tests/src/test/helm/production.yaml");

    /** The data of the Kubernetes secret that an earlier release left in the cluster, if any. */
    volatile String existingSecretData;

    private final LoopbackHttpServer cluster = new LoopbackHttpServer(exchange -> {
        if (exchange.getRequestURI().getPath().equals("/api/v1")) {
            LoopbackHttpServer.answer(
                    exchange,
                    200,
                    Json.json(
                                    "{'kind': 'APIResourceList', 'groupVersion': 'v1', 'resources': [{'name': 'secrets', 'namespaced': true, 'kind': 'Secret'}]}")
                            .toString());
        } else {
            LoopbackHttpServer.answer(
                    exchange,
                    existingSecretData == null ? 404 : 200,
                    existingSecretData == null
                            ? ""
                            : Json.json("{'apiVersion': 'v1', 'kind': 'Secret', 'data': " + existingSecretData + "}")
                                    .toString());
        }
    });

    HelmChart() throws IOException {
        Path config = RepositoryFiles.file("system-tests/target/kubeconfig");
        assumeTrue(
                config.toString().equals(System.getenv("KUBECONFIG")),
                "Set KUBECONFIG to " + config + ", as Maven does.");
        Files.writeString(config, """
        current-context: c
        contexts: [{name: c, context: {cluster: c}}]
        clusters: [{name: c, cluster: {server: "%s"}}]""".formatted(cluster.url()));
    }

    @Override
    public void close() {
        cluster.close();
    }

    TemplateCommand template() {
        return new Helm(RepositoryFiles.file("helm")).template().withName("trial");
    }

    /** This version of helm-java accepts no values file, so the values are passed through a parent chart. */
    TemplateCommand production(Path folder) throws IOException {
        FileSystemUtils.copyRecursively(
                RepositoryFiles.file("helm"), Files.createDirectories(folder.resolve("charts/antiphon")));
        Files.writeString(folder.resolve("Chart.yaml"), "{apiVersion: v2, name: parent, version: 1.0.0}");
        Files.writeString(
                folder.resolve("values.yaml"),
                "antiphon:\n" + Files.readString(PRODUCTION).indent(2));
        return new Helm(folder).template().withName("antiphon");
    }

    /** Parses the rendered objects. The model classes accept unknown fields, so this checks that there are none. */
    static List<HasMetadata> objects(TemplateCommand command) {
        List<HasMetadata> objects = Stream.of(command.call().split("(?m)^---$"))
                .filter(text -> text.contains("kind:"))
                .map(text -> new KubernetesSerialization().<HasMetadata>unmarshal(text))
                .toList();
        assertThat(objects)
                .doesNotHaveAnyElementsOfTypes(GenericKubernetesResource.class)
                .allSatisfy(
                        object -> assertThat(object.toString()).doesNotContainPattern("additionalProperties=\\{[^}]"));
        return objects;
    }

    static <T> Stream<T> only(List<HasMetadata> objects, Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast);
    }

    static Stream<Container> containers(List<HasMetadata> objects) {
        return only(objects, Deployment.class)
                .flatMap(each -> each.getSpec().getTemplate().getSpec().getContainers().stream());
    }

    static Map<String, String> environment(Container container) {
        return container.getEnv().stream()
                .collect(Collectors.toMap(
                        EnvVar::getName, variable -> requireNonNullElse(variable.getValue(), "a secret".repeat(4))));
    }
}
