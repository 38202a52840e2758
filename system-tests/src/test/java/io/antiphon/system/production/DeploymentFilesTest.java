package io.antiphon.system.production;

import static io.antiphon.system.production.HelmChart.containers;
import static io.antiphon.system.production.HelmChart.environment;
import static io.antiphon.system.production.HelmChart.objects;
import static io.antiphon.system.production.HelmChart.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Json;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Checks the Helm chart and the Compose file, as far as that is possible without Kubernetes or Docker. */
class DeploymentFilesTest {
    @TempDir
    private Path folder;

    @AutoClose
    private HelmChart chart;

    @BeforeEach
    void connectHelmToTheFakeCluster() throws IOException {
        chart = new HelmChart();
    }

    @Test
    void secretsAreGeneratedOnceAndKept() {
        chart.existingSecretData = "{'secret': 'a2VwdA=='}";

        Map<String, String> data = only(objects(chart.template()), Secret.class)
                .findFirst()
                .orElseThrow()
                .getData();

        assertThat(data).containsEntry("secret", "a2VwdA==");
        assertThat(data.values()).doesNotHaveDuplicates().hasSize(9);
    }

    @Test
    void chartPassesStrictLinting() {
        LintResult lint = new Helm(RepositoryFiles.file("helm")).lint().strict().call();

        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
    }

    @Test
    void trialInstallationDefinesEverythingThatItsPodsReferTo() {
        List<HasMetadata> trial = objects(chart.template());

        Set<String> keys =
                only(trial, Secret.class).findFirst().orElseThrow().getData().keySet();
        assertThat(containers(trial)
                        .flatMap(container -> container.getEnv().stream())
                        .filter(variable -> variable.getValueFrom() != null))
                .map(variable -> variable.getValueFrom().getSecretKeyRef())
                .allMatch(reference -> reference.getOptional() || keys.contains(reference.getKey()));
        List<PodTemplateSpec> pods = Stream.concat(
                        only(trial, Deployment.class).map(each -> each.getSpec().getTemplate()),
                        only(trial, StatefulSet.class)
                                .map(each -> each.getSpec().getTemplate()))
                .toList();
        assertThat(pods)
                .hasSize(9)
                .allMatch(pod -> pod.getSpec().getSecurityContext().getRunAsNonRoot());
        assertThat(only(trial, Service.class))
                .hasSize(5)
                .allSatisfy(service -> assertThat(pods)
                        .filteredOn(pod -> pod.getMetadata()
                                .getLabels()
                                .entrySet()
                                .containsAll(service.getSpec().getSelector().entrySet()))
                        .isNotEmpty()
                        .allSatisfy(pod -> assertThat(
                                        pod.getSpec().getContainers().getFirst().getPorts())
                                .extracting(port -> port.getName())
                                .containsAll(service.getSpec().getPorts().stream()
                                        .map(port -> port.getTargetPort().getStrVal())
                                        .toList())));
    }

    @Test
    void productionBundlesNothingAndHasEveryFeature() throws IOException {
        List<HasMetadata> production = objects(chart.production(folder));

        assertThat(production)
                .extracting(HasMetadata::getKind)
                .contains(
                        "HorizontalPodAutoscaler",
                        "PodDisruptionBudget",
                        "NetworkPolicy",
                        "Ingress",
                        "ServiceMonitor",
                        "PrometheusRule")
                .doesNotContain("StatefulSet", "Secret");
        Map<String, String> dialog = environment(containers(production)
                .filter(container -> container.getName().equals("dialog"))
                .findFirst()
                .orElseThrow());
        assertThat(dialog)
                .containsEntry("ANTIPHON_URL", "https://skills.example.com")
                .containsEntry("ANTIPHON_NLU_MODEL_FOLDER", "/sentence-models")
                .containsEntry("ANTIPHON_MESSAGING_MAX_IN_FLIGHT", "1000000")
                .containsEntry("ANTIPHON_LIMITS_REQUESTS_PER_SECOND", "0");
        assertThat(EnvironmentBindings.kafka(dialog))
                .containsEntry("security.protocol", "SASL_SSL")
                .containsEntry("sasl.mechanism", "SCRAM-SHA-512")
                .containsKeys(
                        "sasl.jaas.config",
                        "ssl.truststore.certificates",
                        "ssl.keystore.key",
                        "ssl.keystore.certificate.chain");
    }

    @ParameterizedTest
    @CsvSource({"image, 1", "existingClaim, 0"})
    void onlyDialogServiceGetsTheSentenceModels(String source, int initContainers) {
        List<HasMetadata> objects = objects(chart.template().set("sentenceModels." + source, "our-models"));

        assertThat(only(objects, Deployment.class)
                        .map(each -> each.getSpec().getTemplate().getSpec()))
                .filteredOn(pod -> pod.toString().contains("our-models"))
                .singleElement()
                .satisfies(pod -> {
                    Container dialog = pod.getContainers().getFirst();
                    assertThat(dialog.getName()).isEqualTo("dialog");
                    assertThat(pod.getInitContainers()).hasSize(initContainers);
                    assertThat(dialog.getVolumeMounts())
                            .extracting(VolumeMount::getMountPath)
                            .contains(environment(dialog).get("ANTIPHON_NLU_MODEL_FOLDER"));
                    assertThat(pod.getVolumes()).hasSameSizeAs(dialog.getVolumeMounts());
                });
    }

    @Test
    void everyVariableOfAServiceBindsToARealProperty() throws IOException {
        var variables = new HashMap<String, String>();
        Stream.concat(containers(objects(chart.template())), containers(objects(chart.production(folder))))
                .filter(container -> !container.getName().equals("examples"))
                .forEach(container -> variables.putAll(environment(container)));
        Json.MAPPER
                .valueToTree(new Yaml().load(Files.readString(RepositoryFiles.file("docker-compose.yml"))))
                .path("services")
                .valueStream()
                .filter(service -> service.at("/build/args").has("SERVICE"))
                .forEach(service -> service.path("environment")
                        .forEachEntry((name, value) -> variables.putIfAbsent(name, value.asString())));
        variables.put("ANTIPHON_LIMITS_MAX_BODDY", "1MB");

        // The tests with running services show that the last two variables take effect.
        assertThat(EnvironmentBindings.unbound(variables))
                .containsExactlyInAnyOrder(
                        "ANTIPHON_LIMITS_MAX_BODDY",
                        "SPRING_CONFIG_IMPORT",
                        "ANTIPHON_SKILL__DEFAULT__BANK_BALANCE__BACKEND");
    }

    @ParameterizedTest
    @CsvSource({
        "services.gateway.replica, 2, replica",
        "kafka.securityProtocol, TLS, securityProtocol",
        "postgres.url, jdbc:postgresql://db/a, existingSecret",
        "ingress.enabled, true, ingress.host",
        "settings.secret, s, secret"
    })
    void invalidValueIsRejectedByName(String name, String value, String cause) {
        assertThatThrownBy(() -> chart.template().set(name, value).call()).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"docker-compose config --quiet", "promtool check rules helm/files/alerts.yaml"})
    void ownToolAcceptsTheFile(String command) throws IOException {
        var tool = new ChildProcess(RepositoryFiles.file(""), Map.of(), List.of("sh", "-c", command));

        assumeTrue(tool.exitCode() != 127, "Install the program to run this test: " + command);
        tool.awaitExit(0);
    }
}
