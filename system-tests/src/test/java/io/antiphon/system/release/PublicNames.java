package io.antiphon.system.release;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import tools.jackson.databind.JsonNode;

/** Lists the names in this checkout that clients, scripts and operators use. Each list is a set of text lines. */
final class PublicNames {
    /** The gateway serves these paths without a controller. */
    private static final List<String> OTHER_PATHS = List.of(
            "/",
            "/widget.js",
            "/swagger-ui.html",
            "/v3/api-docs",
            "/actuator/health",
            "/actuator/health/liveness",
            "/actuator/health/readiness");

    private PublicNames() {}

    /** Returns the method and path of every route, including the routes that the OpenAPI document hides. */
    static SortedSet<String> routes(TestHttpClient gateway) {
        SortedSet<String> routes = new TreeSet<>();
        PlatformClasses.annotatedWith(Controller.class).forEach(controller -> {
            RequestMapping shared = AnnotatedElementUtils.findMergedAnnotation(controller, RequestMapping.class);
            for (Method method : controller.getDeclaredMethods()) {
                RequestMapping own = AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
                for (RequestMethod verb : own == null ? new RequestMethod[0] : own.method()) {
                    pathsOf(shared)
                            .forEach(prefix -> pathsOf(own).forEach(path -> routes.add(prefix + path + " " + verb)));
                }
            }
        });
        OTHER_PATHS.stream()
                .filter(path -> gateway.get(path).status() < 400)
                .forEach(path -> routes.add(path + " GET"));
        return routes;
    }

    private static List<String> pathsOf(RequestMapping mapping) {
        return mapping == null || mapping.path().length == 0 ? List.of("") : List.of(mapping.path());
    }

    /** Returns the names that end up in a client that is generated from the OpenAPI document. */
    static SortedSet<String> openApi(TestHttpClient gateway) {
        SortedSet<String> names = new TreeSet<>();
        JsonNode document = gateway.get("/v3/api-docs").is(200).body();
        document.at("/components/schemas").forEachEntry((name, schema) -> {
            names.add("schema " + name);
            schema.path("properties").propertyNames().forEach(field -> names.add("schema " + name + " has " + field));
        });
        document.at("/components/securitySchemes").propertyNames().forEach(name -> names.add("security " + name));
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String prefix = "operation " + operation.get("operationId").asString();
                    names.add("%s is %s %s in %s".formatted(prefix, method, path, operation.at("/tags/0")));
                    operation
                            .path("parameters")
                            .valueStream()
                            .filter(parameter -> !parameter.get("in").asString().equals("path"))
                            .forEach(parameter -> names.add(
                                    prefix + " takes " + parameter.get("name").asString()));
                    operation
                            .findValuesAsString("$ref")
                            .forEach(schema -> names.add(prefix + " uses " + schema.replaceFirst(".*/", "")));
                }));
        return names;
    }

    /** Returns the commands and flags of {@code antiphon}, from its completion script, and those of the Node host. */
    static SortedSet<String> commands() throws IOException {
        SortedSet<String> names = new TreeSet<>();
        String script =
                ChildProcess.antiphon(RepositoryFiles.file(""), "completion").awaitExit(0);
        matches("(?s)function _picocli_(\\w+)\\(\\)(.*?arg_opts=\"[^\"]*\")", script)
                .forEach(function -> {
                    String command = function.group(1).replace('_', ' ');
                    names.add(command);
                    matches("'(-[\\w-]+)'", function.group(2))
                            .forEach(flag -> names.add(command + " " + flag.group(1)));
                });
        matches("(?m)^ +(--[\\w-]+)", node("bin/antiphon-node.js", "--help"))
                .forEach(flag -> names.add("antiphon-node " + flag.group(1)));
        return names;
    }

    static SortedSet<String> nodeExports() throws IOException {
        return new TreeSet<>(node("--eval", """
                const { name, bin } = require('./package.json');
                console.log('package', name);
                Object.keys(bin).forEach((command) => console.log('command', command));
                for (const [key, value] of Object.entries(require('./'))) {
                  console.log(typeof value, key);
                  Object.getOwnPropertyNames(value.prototype ?? {})
                    .filter((method) => method !== 'constructor')
                    .forEach((method) => console.log('method', `${key}.${method}`));
                }""").lines().toList());
    }

    private static String node(String... arguments) throws IOException {
        var command = new ArrayList<>(List.of("node"));
        command.addAll(List.of(arguments));
        return new ChildProcess(RepositoryFiles.file("sdk/node"), Map.of(), command).awaitExit(0);
    }

    /** Returns the keys that are bound to properties classes or injected into a constructor with {@code @Value}. */
    static SortedSet<String> settings() {
        SortedSet<String> keys = new TreeSet<>();
        PlatformClasses.annotatedWith(ConfigurationProperties.class)
                .forEach(type -> addKeys(
                        AnnotatedElementUtils.getMergedAnnotation(type, ConfigurationProperties.class)
                                .prefix(),
                        type,
                        keys));
        PlatformClasses.annotatedWith(Component.class)
                .flatMap(PublicNames::constructorParameters)
                .filter(parameter -> parameter.isAnnotationPresent(Value.class))
                .flatMap(parameter -> matches(
                        "antiphon\\.[\\w.-]+",
                        parameter.getAnnotation(Value.class).value()))
                .forEach(key -> keys.add(key.group()));
        return keys;
    }

    private static void addKeys(String prefix, Class<?> properties, SortedSet<String> keys) {
        constructorParameters(properties).forEach(parameter -> {
            String key = prefix + "." + DataObjectPropertyName.toDashedForm(parameter.getName());
            if (parameter.getType().isRecord()) {
                addKeys(key, parameter.getType(), keys);
            } else {
                keys.add(key);
            }
        });
    }

    private static Stream<Parameter> constructorParameters(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors())
                .map(Constructor::getParameters)
                .flatMap(Stream::of);
    }

    /** Returns the variables that the command and the Node host name. The services read theirs as settings. */
    static SortedSet<String> environmentVariables() throws IOException {
        SortedSet<String> names = new TreeSet<>();
        for (String folder : List.of("cli/src/main/java", "cli/src/dist/bin", "sdk/node/src")) {
            try (Stream<Path> files = Files.walk(RepositoryFiles.file(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    matches("(?:\"|\\$\\{|env\\.)(ANTIPHON_[A-Z_]+)(?! )\\b", Files.readString(file))
                            .forEach(name -> names.add(name.group(1)));
                }
            }
        }
        return names;
    }

    /** Returns every path in the chart's schema. The schema rejects values that it does not list. */
    static SortedSet<String> chartValues() throws IOException {
        SortedSet<String> paths = new TreeSet<>();
        JsonNode root = Json.json(Files.readString(RepositoryFiles.file("helm/values.schema.json")));
        addValues("", root, root, paths);
        return paths;
    }

    private static void addValues(String prefix, JsonNode schema, JsonNode root, SortedSet<String> paths) {
        if (schema.has("$ref")) {
            addValues(prefix, root.at(schema.get("$ref").asString().substring(1)), root, paths);
        }
        schema.path("properties").forEachEntry((name, property) -> {
            paths.add(prefix + name);
            addValues(prefix + name + ".", property, root, paths);
        });
    }

    private static Stream<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results();
    }
}
