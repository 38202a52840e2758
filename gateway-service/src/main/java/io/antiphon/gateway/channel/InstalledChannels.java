package io.antiphon.gateway.channel;

import io.antiphon.messages.dialog.TakeTurn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/**
 * Lists the channels on the class path without starting the gateway. Publishing, the console and the command line all
 * use this list, so no other file has to name a new channel.
 */
public final class InstalledChannels {

    private static final String CHANNEL_CLASSES = "classpath*:io/antiphon/gateway/channel/*/*.class";
    private static final List<ChannelComponent> ALL = scan();

    private InstalledChannels() {}

    /** Returns the declaration of each channel, sorted by name. */
    public static List<ChannelComponent> all() {
        return ALL;
    }

    /** Returns the names that a skill's files may use: the name of the turns route, and the name of each channel. */
    public static List<String> namesForSkills() {
        return Stream.concat(Stream.of(TakeTurn.REST), ALL.stream().map(ChannelComponent::name))
                .toList();
    }

    private static List<ChannelComponent> scan() {
        ClassLoader loader = InstalledChannels.class.getClassLoader();
        var readers = new SimpleMetadataReaderFactory(loader);
        var byName = new TreeMap<String, ChannelComponent>();
        try {
            for (Resource classFile : new PathMatchingResourcePatternResolver(loader).getResources(CHANNEL_CLASSES)) {
                MergedAnnotation<ChannelComponent> annotation = readers.getMetadataReader(classFile)
                        .getAnnotationMetadata()
                        .getAnnotations()
                        .get(ChannelComponent.class);
                if (annotation.isPresent()) {
                    byName.put(annotation.getString("name"), annotation.synthesize());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The gateway's channel classes cannot be read.", e);
        }
        return List.copyOf(byName.values());
    }
}
