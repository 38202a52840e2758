package io.antiphon.cli.validate;

import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.cli.client.SkillApiClient;
import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.code.check.StaticallyAnalyzedSkill;
import io.antiphon.cli.dev.SkillOutputListeners;
import io.antiphon.cli.dev.TemporaryPlatform;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.conversation.Device;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code validate --run}: starts a skill on a temporary platform, launches it, and sends one sample of each
 * intent.
 */
final class TrialRunner {
    /**
     * Amazon's console adds these intents to models automatically, and the device handles them. Skills have no handlers
     * for them.
     */
    private static final Pattern DEVICE_INTENT =
            Pattern.compile("AMAZON\\.(Navigate\\w+|Scroll\\w+|Page(Up|Down)|More)Intent");

    private static final Map<String, Device.Ability> ABILITIES = Map.of(
            "ALEXA_PRESENTATION_APL", Device.Ability.APL,
            "AUDIO_PLAYER", Device.Ability.AUDIO_PLAYER,
            "VIDEO_APP", Device.Ability.VIDEO_PLAYER);

    private static final UserProfile PROFILE = new UserProfile(
            "Test User",
            "Test",
            "user@example.com",
            new UserProfile.PhoneNumber("+1", "5550100"),
            new UserProfile.Address("1 Example Street", null, null, "Seattle", null, "WA", "98101", "US"));

    private final SkillFolder folder;
    private final StaticallyAnalyzedSkill inspected;
    private final CommandOutput output;
    private final SkillOutputLog log;
    private int users;

    TrialRunner(StaticallyAnalyzedSkill inspected, CommandOutput output) {
        this.folder = inspected.folder();
        this.inspected = inspected;
        this.output = output;
        this.log = new SkillOutputLog(inspected.sources().root());
    }

    TrialResult run(@Nullable Locale wanted) throws IOException {
        if (!inspected.runsInPlatform() && inspected.lambda() == null) {
            return TrialResult.notStarted(
                    Optional.ofNullable(inspected.unreadableCode())
                            .orElse(
                                    "There is no Node, Python or Java handler and no skill.yaml. Pass the folder that also contains the code."));
        }
        output.printProgress("Starting a platform for this run.");
        TemporaryPlatform platform = TemporaryPlatform.startEmpty();
        var packages = new ArrayList<SkillPackage>();
        try {
            for (SkillFolder each : TemporaryPlatform.withDependencies(List.of(folder))) {
                packages.add(platform.load(
                        each, new SkillOutputListeners(shownAlready -> {}, output::printProgress, log::add)));
            }
        } catch (CommandException e) {
            if (e.isPlatformUnavailable()) {
                throw e;
            }
            return TrialResult.notStarted(log.withShortPaths(String.valueOf(e.getMessage())));
        }
        return tryAllIntents(platform.connection().skill(folder.skillId()), packages.getFirst(), wanted);
    }

    private TrialResult tryAllIntents(SkillApiClient client, SkillPackage skill, @Nullable Locale wanted) {
        Locale locale = wanted == null
                ? skill.defaultLocale()
                : skill.servingLocale(wanted)
                        .orElseThrow(() ->
                                new CommandException("The skill has no model for " + wanted.toLanguageTag() + "."));
        InteractionModel model =
                skill.closestLocale(locale).map(skill.models()::get).orElse(InteractionModel.EMPTY);
        var samples = new SampleUtteranceGenerator(model, locale);
        output.printText("Talking to the skill in %s. Each intent gets a new user, who launches it first.\n"
                .formatted(locale.toLanguageTag()));

        Map<Boolean, List<IntentDefinition>> byDevice = model.intents().stream()
                .collect(partitioningBy(
                        intent -> DEVICE_INTENT.matcher(intent.name()).matches()
                                && intent.samples().isEmpty()));
        Supplier<TrialConversation> conversations = () ->
                new TrialConversation(newUser(client, skill.manifest()), abilities(skill.manifest()), samples, log);
        var requests = new ArrayList<TrialResult.RequestResult>();
        requests.add(conversations.get().launch());
        requests.addAll(IntentTrialRunner.runAll(byDevice.getOrDefault(false, List.of()), conversations));
        requests.forEach(request -> output.printText(TrialReportFormatter.format(request)));
        return new TrialResult(
                null,
                locale.toLanguageTag(),
                requests,
                byDevice.getOrDefault(true, List.of()).stream()
                        .map(IntentDefinition::name)
                        .toList());
    }

    /** Creates a user who has granted the manifest's permissions, so that the skill reaches the APIs that it needs. */
    private UserApiClient newUser(SkillApiClient client, SkillManifest manifest) {
        UserApiClient user = client.user("amzn1.ask.account.TRIALUSER" + ++users);
        user.updateSettings(Map.of(
                "permissions",
                manifest.permissions().stream()
                        .filter(PermissionScopes.KNOWN::contains)
                        .toList(),
                "profile",
                PROFILE));
        return user;
    }

    /**
     * Gives the device every interface that the skill declares, because many skills only apologise when one is missing.
     */
    private static Set<Device.Ability> abilities(SkillManifest manifest) {
        return Stream.concat(
                        Stream.of(Device.Ability.SCREEN),
                        manifest.interfaces().stream().map(ABILITIES::get).filter(Objects::nonNull))
                .collect(toSet());
    }
}
