package io.antiphon.cli.validate;

import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import io.antiphon.alexa.Scopes;
import io.antiphon.cli.client.SkillClient;
import io.antiphon.cli.client.UserClient;
import io.antiphon.cli.code.check.InspectedSkill;
import io.antiphon.cli.dev.PassingPlatform;
import io.antiphon.cli.dev.SkillMessages;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.output.Output;
import io.antiphon.conversation.Device;
import io.antiphon.messages.dialog.Profile;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.Manifest;
import io.antiphon.skillpackage.SkillPackage;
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

/** Starts a skill on a platform of its own, launches it, and says one sample of each of its intents. */
final class Trial {
    /** Amazon's console adds these to models by itself, and the device acts on them. Skills have no handlers for them. */
    private static final Pattern DEVICE_INTENT =
            Pattern.compile("AMAZON\\.(Navigate\\w+|Scroll\\w+|Page(Up|Down)|More)Intent");

    private static final Map<String, Device.Ability> ABILITIES = Map.of(
            "ALEXA_PRESENTATION_APL", Device.Ability.APL,
            "AUDIO_PLAYER", Device.Ability.AUDIO_PLAYER,
            "VIDEO_APP", Device.Ability.VIDEO_PLAYER);

    private static final Profile PROFILE = new Profile(
            "Test User",
            "Test",
            "user@example.com",
            new Profile.PhoneNumber("+1", "5550100"),
            new Profile.Address("1 Example Street", null, null, "Seattle", null, "WA", "98101", "US"));

    private final SkillFolder folder;
    private final InspectedSkill inspected;
    private final Output output;
    private final SkillLog log;
    private int users;

    Trial(SkillFolder folder, InspectedSkill inspected, Output output) {
        this.folder = folder;
        this.inspected = inspected;
        this.output = output;
        this.log = new SkillLog(inspected.sources().root());
    }

    TrialResult run(@Nullable Locale wanted) throws IOException {
        if (!inspected.isLocal() && inspected.lambda() == null) {
            return TrialResult.notStarted(
                    Optional.ofNullable(inspected.unreadableCode())
                            .orElse(
                                    "There is no Node, Python or Java handler and no skill.yaml. Give the folder that has the code too."));
        }
        output.progress("Starting a platform for this run.");
        PassingPlatform platform = PassingPlatform.startEmpty();
        var packages = new ArrayList<SkillPackage>();
        try {
            for (SkillFolder each : PassingPlatform.withNeeds(List.of(folder))) {
                packages.add(platform.load(each, new SkillMessages(shownAlready -> {}, output::progress, log::add)));
            }
        } catch (UserException e) {
            if (e.isOfPlatform()) {
                throw e;
            }
            return TrialResult.notStarted(log.withShortPaths(String.valueOf(e.getMessage())));
        }
        return talk(platform.access().skill(folder.skillId()), packages.getFirst(), wanted);
    }

    private TrialResult talk(SkillClient client, SkillPackage skill, @Nullable Locale wanted) {
        Locale locale = wanted == null
                ? skill.defaultLocale()
                : skill.serving(wanted)
                        .orElseThrow(
                                () -> new UserException("The skill has no model for " + wanted.toLanguageTag() + "."));
        InteractionModel model = skill.closest(locale).map(skill.models()::get).orElse(InteractionModel.EMPTY);
        var samples = new Samples(model, locale);
        output.say("Talking to the skill in %s. Each intent gets a new user, who launches it first.\n"
                .formatted(locale.toLanguageTag()));

        Map<Boolean, List<IntentDefinition>> byDevice = model.intents().stream()
                .collect(partitioningBy(
                        intent -> DEVICE_INTENT.matcher(intent.name()).matches()
                                && intent.samples().isEmpty()));
        Supplier<TrialConversation> conversations = () ->
                new TrialConversation(newUser(client, skill.manifest()), abilities(skill.manifest()), samples, log);
        var requests = new ArrayList<TrialResult.Request>();
        requests.add(conversations.get().launch());
        requests.addAll(IntentTrials.of(byDevice.getOrDefault(false, List.of()), conversations));
        requests.forEach(request -> output.say(TrialReport.of(request)));
        return new TrialResult(
                null,
                locale.toLanguageTag(),
                requests,
                byDevice.getOrDefault(true, List.of()).stream()
                        .map(IntentDefinition::name)
                        .toList());
    }

    /** The user has granted what the manifest asks for, so that the skill gets as far as the APIs that it needs. */
    private UserClient newUser(SkillClient client, Manifest manifest) {
        UserClient user = client.user("amzn1.ask.account.TRIALUSER" + ++users);
        user.set(Map.of(
                "permissions",
                manifest.permissions().stream().filter(Scopes.KNOWN::contains).toList(),
                "profile",
                PROFILE));
        return user;
    }

    /** Many skills only apologise on a device that lacks an interface which they have declared. */
    private static Set<Device.Ability> abilities(Manifest manifest) {
        return Stream.concat(
                        Stream.of(Device.Ability.SCREEN),
                        manifest.interfaces().stream().map(ABILITIES::get).filter(Objects::nonNull))
                .collect(toSet());
    }
}
