package io.antiphon.system.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks the dependencies between the Maven modules. docs/architecture.md explains the rules. */
class ModuleDependenciesTest {

    /** A library may use its own group and the groups before it. */
    private static final List<String> GROUPS =
            List.of("platform", "contracts", "language", "skills", "apis", "testing");

    private static final Pattern MODULE = Pattern.compile("<module>(.*?)</module>");
    private static final Pattern OWN_ARTIFACT = Pattern.compile("(?s)</parent>.*?<artifactId>(.*?)</artifactId>");
    private static final Pattern DEPENDENCY = Pattern.compile(
            "(?s)<dependency>\\s*<groupId>io.antiphon</groupId>\\s*<artifactId>(.*?)</artifactId>(.*?)</dependency>");

    /** For each module's folder, the folders of the modules that its main code depends on. */
    private static final Map<String, List<String>> DEPENDENCIES = new HashMap<>();

    @BeforeAll
    static void readPoms() throws IOException {
        var poms = new HashMap<String, String>();
        var folderByArtifact = new HashMap<String, String>();
        for (var module : MODULE.matcher(Files.readString(RepositoryFiles.file("pom.xml")))
                .results()
                .toList()) {
            String pom = Files.readString(RepositoryFiles.file(module.group(1) + "/pom.xml"));
            poms.put(module.group(1), pom);
            folderByArtifact.put(
                    OWN_ARTIFACT
                            .matcher(pom)
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1),
                    module.group(1));
        }
        poms.forEach((folder, pom) -> DEPENDENCIES.put(
                folder,
                DEPENDENCY
                        .matcher(pom)
                        .results()
                        .filter(dependency -> !dependency.group(2).contains("<scope>test</scope>"))
                        .map(dependency -> folderByArtifact.get(dependency.group(1)))
                        .toList()));
        assertThat(DEPENDENCIES.get("dialog-service")).contains("libs/contracts/dialog");
    }

    @Test
    void everyLibraryIsInAKnownGroup() {
        assertThat(libraries()).allSatisfy(library -> assertThat(GROUPS).contains(group(library)));
    }

    @Test
    void dependenciesBetweenGroupsPointOneWay() {
        var upwards = new ArrayList<String>();
        for (String library : libraries()) {
            for (String dependency : DEPENDENCIES.get(library)) {
                // The SDK's interfaces depend only on the conversation contract, and the skill libraries implement
                // them.
                String group = dependency.equals("sdk/java") ? "skills" : group(dependency);
                if (!GROUPS.contains(group) || GROUPS.indexOf(group) > GROUPS.indexOf(group(library))) {
                    upwards.add(library + " -> " + dependency);
                }
            }
        }

        assertThat(upwards).isEmpty();
        assertThat(DEPENDENCIES.get("sdk/java")).containsExactly("libs/contracts/conversation");
    }

    @Test
    void contractsOfServicesDoNotDependOnEachOther() {
        Set<String> sharedByAll = Set.of("libs/contracts/conversation");
        var between = new ArrayList<String>();
        for (String library : libraries()) {
            DEPENDENCIES.get(library).stream()
                    .filter(dependency -> group(library).equals("contracts")
                            && group(dependency).equals("contracts"))
                    .filter(dependency -> !sharedByAll.contains(dependency))
                    .forEach(dependency -> between.add(library + " -> " + dependency));
        }

        // dialog-service's messages name tasks, and the gateway's only message carries an inbox item.
        assertThat(between)
                .containsExactlyInAnyOrder(
                        "libs/contracts/dialog -> libs/contracts/tasks",
                        "libs/contracts/gateway -> libs/contracts/events");
    }

    @Test
    void onlyTestsUseTheTestingLibraries() {
        assertThat(DEPENDENCIES).allSatisfy((module, dependencies) -> {
            if (!group(module).equals("testing")) {
                assertThat(dependencies)
                        .as(module)
                        .noneMatch(dependency -> group(dependency).equals("testing"));
            }
        });
    }

    private static List<String> libraries() {
        return DEPENDENCIES.keySet().stream()
                .filter(folder -> folder.startsWith("libs/"))
                .sorted()
                .toList();
    }

    private static String group(String folder) {
        return folder.startsWith("libs/") ? Path.of(folder).getName(1).toString() : "";
    }
}
