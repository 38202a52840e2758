package io.antiphon.system.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.InstalledChannels;
import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the compiled classes for the rules that the module graph cannot express. */
class PackageDependenciesTest {

    private static final List<String> SERVICES = List.of("gateway", "dialog", "events", "alerts", "lists", "tasks");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("io/antiphon/testing"))
            .importPackages("io.antiphon");

    /** The command line reads the gateway's list of channels, so that it needs no list of its own. */
    private static final DescribedPredicate<JavaClass> CHANNEL_LIST =
            belongToAnyOf(InstalledChannels.class, ChannelComponent.class);

    static List<String> services() {
        return SERVICES;
    }

    @ParameterizedTest
    @MethodSource("services")
    void onlyDevModeImportsAService(String service) {
        String own = "io.antiphon." + service + "..";
        noClasses()
                .that()
                .resideOutsideOfPackages(own, "io.antiphon.cli.dev..")
                .should()
                .dependOnClassesThat(resideInAPackage(own).and(not(CHANNEL_LIST)))
                .check(CLASSES);
    }

    /** Each service's connections see only its own schema, so SQL can reach another's only by naming it. */
    @ParameterizedTest
    @MethodSource("services")
    void noSqlNamesASchema(String service) throws IOException {
        Pattern qualified = Pattern.compile(
                "(?i)\\b(from|join|into|update|table|references)\\s+(" + String.join("|", SERVICES) + ")\\.\\w");
        try (Stream<Path> files =
                Files.walk(RepositoryFiles.file(Map.of("events", "events-publisher", "tasks", "task-service")
                                .getOrDefault(service, service + "-service")
                        + "/src/main"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContainPattern(qualified));
        }
    }

    @Test
    void nothingDependsOnAChannel() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.antiphon.gateway.channel.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.antiphon.gateway.channel.*..")
                .check(CLASSES);
    }

    @Test
    void noChannelDependsOnAnother() {
        slices().matching("io.antiphon.gateway.channel.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void onlyTheMessagingLibrarySpeaksToKafka() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.antiphon.messaging..", "io.antiphon.embedded..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "org.springframework.kafka..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("io.antiphon.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noTwoClassesShareASimpleName() {
        Map<String, List<String>> bySimpleName = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));

        assertThat(bySimpleName.values())
                .isNotEmpty()
                .filteredOn(classes -> classes.size() > 1)
                .isEmpty();
    }

    @Test
    void timeComesFromAnInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }
}
