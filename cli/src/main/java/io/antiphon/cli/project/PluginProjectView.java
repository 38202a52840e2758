package io.antiphon.cli.project;

import com.fasterxml.jackson.annotation.Nulls;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.plugin.Project;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnicodeDecoder;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The {@link Project} that one plug-in sees, with the project's settings for that plug-in. */
record PluginProjectView(
        SkillFolder skill, SkillFiles skillFiles, @Nullable SourceNode given) implements Project {

    @Override
    public Path folder() {
        return skill.path();
    }

    @Override
    public String skillId() {
        return skill.skillId();
    }

    @Override
    public SortedMap<String, String> files() {
        var texts = new TreeMap<String, String>();
        // A file that is not Unicode is skipped, because reading the package has already reported it.
        skillFiles
                .paths()
                .forEach(path -> skillFiles
                        .content(path)
                        .flatMap(bytes -> UnicodeDecoder.decode(path, bytes, new FindingCollector()))
                        .ifPresent(text -> texts.put(path, text)));
        return texts;
    }

    @Override
    @SuppressWarnings("unchecked") // The cast is safe, because a record's class is final.
    public <T extends Record> T settings(T defaults) {
        if (given == null || !given.isPresent()) {
            return defaults;
        }
        if (!(given.toJson() instanceof ObjectNode set)) {
            throw settingsError(given, "The settings of a plug-in must be an object.");
        }
        try {
            return JsonMapper.shared()
                    .rebuild()
                    .changeDefaultNullHandling(usual -> usual.withContentNulls(Nulls.FAIL))
                    .build()
                    .readerFor((Class<T>) defaults.getClass())
                    .with(
                            DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                            DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
                    .readValue(JsonMapper.shared()
                            .<ObjectNode>valueToTree(defaults)
                            .setAll(set.removeNulls()));
        } catch (UnrecognizedPropertyException e) {
            throw settingsError(
                    given.get(e.getPropertyName()),
                    "The plug-in has no setting \"%s\". Its settings are %s."
                            .formatted(e.getPropertyName(), new TreeSet<>(e.getKnownPropertyIds())));
        } catch (JacksonException e) {
            String name = e.getPath().isEmpty()
                    ? ""
                    : String.valueOf(e.getPath().getFirst().getPropertyName());
            throw settingsError(given.get(name), "The setting \"%s\" cannot have this value.".formatted(name));
        }
    }

    private CommandException settingsError(SourceNode where, String message) {
        return new CommandException("%s:%d: error: %s"
                .formatted(skill.path().resolve(AntiphonYaml.NAME).normalize(), where.line(), message));
    }
}
