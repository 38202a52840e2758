package io.antiphon.system.tooling;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.plugin.Plugin;
import io.antiphon.plugin.PluginException;
import io.antiphon.plugin.Project;
import java.net.URI;
import java.nio.file.Files;
import java.util.Map;

/** A plug-in with the hooks that the example lacks. */
public class DeployHooksPlugin implements Plugin {
    @Override
    public String id() {
        return "stamp";
    }

    @Override
    public void export(Project project, String target, Map<String, byte[]> files) {
        files.put("STAMP", target.getBytes(UTF_8));
    }

    @Override
    public void beforeDeploy(Project project, URI platform) {
        if (Files.exists(project.folder().resolve("FROZEN"))) {
            throw new PluginException("The skill is frozen.");
        }
        System.err.println("Before " + project.skillId());
    }

    @Override
    public void afterDeploy(Project project, URI platform, int version) {
        System.err.println("After " + version);
    }
}
