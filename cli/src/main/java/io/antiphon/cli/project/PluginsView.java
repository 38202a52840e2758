package io.antiphon.cli.project;

import com.fasterxml.jackson.annotation.Nulls;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.plugin.Project;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.TextDecoding;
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

/** A project, with the settings that it has for one plug-in. */
record PluginsView(
        SkillFolder skill, SkillFiles skillFiles, @Nullable Node given) implements Project {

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
        // One that is not Unicode has its finding already.
        skillFiles
                .paths()
                .forEach(path -> skillFiles
                        .content(path)
                        .flatMap(bytes -> TextDecoding.decode(path, bytes, new Findings()))
                        .ifPresent(text -> texts.put(path, text)));
        return texts;
    }

    @Override
    @SuppressWarnings("unchecked") // A record's class is final.
    public <T extends Record> T settings(T defaults) {
        if (given == null || !given.isPresent()) {
            return defaults;
        }
        if (!(given.toJson() instanceof ObjectNode set)) {
            throw mistake(given, "The settings of a plug-in must be an object.");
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
            throw mistake(
                    given.get(e.getPropertyName()),
                    "The plug-in has no setting \"%s\". It has %s."
                            .formatted(e.getPropertyName(), new TreeSet<>(e.getKnownPropertyIds())));
        } catch (JacksonException e) {
            String name = e.getPath().isEmpty()
                    ? ""
                    : String.valueOf(e.getPath().getFirst().getPropertyName());
            throw mistake(given.get(name), "The setting \"%s\" cannot have this value.".formatted(name));
        }
    }

    private UserException mistake(Node where, String message) {
        return new UserException("%s:%d: error: %s"
                .formatted(skill.path().resolve(ProjectFile.NAME).normalize(), where.line(), message));
    }
}
