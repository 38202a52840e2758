package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.understanding.LanguageUnderstander;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** A conversation with a scripted skill that has the café's model. Its memory goes through JSON, as when stored. */
final class Chat implements DialogSkill<RuntimeException> {

    /** A Wednesday. */
    static final ZonedDateTime START = ZonedDateTime.parse("2026-06-10T14:20+02:00[Europe/Paris]");

    static final InteractionModel MODEL = model();
    private static final DialogManager DIALOGS = new DialogManager(
            MODEL,
            LanguageUnderstander.train(MODEL, Locale.US),
            null,
            Locale.US,
            "Corner Café",
            true,
            new DialogLimits(3, 200, Duration.ofMinutes(30), 5));

    final List<Input> calls = new ArrayList<>();
    final Set<String> granted = new HashSet<>();
    ZonedDateTime now = START;
    Reply reply;
    boolean exactMatch;

    private final Function<Input, Reply> skill;
    private DialogMemory memory = DialogMemory.EMPTY;

    /** The skill returns the script's reply. For null, it delegates an open dialog and describes any other input. */
    Chat(Function<Input, Reply> script) {
        this.skill = input -> Optional.ofNullable(script.apply(input))
                .orElseGet(() -> input instanceof Intent intent
                                && Set.of(DialogState.STARTED, DialogState.IN_PROGRESS)
                                        .contains(intent.dialogState())
                                && MODEL.dialog().intent(intent.name()).isPresent()
                        ? Reply.silence().with(DialogStep.delegate())
                        : Reply.ask(describe(input)));
    }

    Chat() {
        this(input -> null);
    }

    /** A script that has one reply, to the first call. */
    static Chat startingWith(Reply reply) {
        var replies = new ArrayDeque<>(List.of(reply));
        return new Chat(input -> replies.poll());
    }

    /** Plays lines of the form {@code what the user says > what they hear}. */
    Chat plays(String script) {
        script.lines().forEach(line -> {
            String[] sides = line.split(" +> ", 2);
            assertThat(send(new Input.Text(sides[0]))).as(line).isEqualTo(sides[1]);
        });
        return this;
    }

    String send(Input input) {
        return respond(DIALOGS.understand(input, memory, now));
    }

    String send(ExternalRecognition externalRecognition) {
        return respond(DIALOGS.understand(externalRecognition, memory, now));
    }

    private String respond(UnderstoodInput understoodInput) {
        exactMatch = understoodInput.isExactMatch();
        try {
            DialogManager.DialogResult dialogResult = DIALOGS.respond(understoodInput, this);
            memory = JsonMapper.shared()
                    .readValue(JsonMapper.shared().writeValueAsString(dialogResult.memory()), DialogMemory.class);
            reply = dialogResult.reply();
            return reply.speech() == null ? "" : reply.speech().text();
        } catch (InvalidReplyException e) {
            return "Invalid: " + e.getMessage();
        }
    }

    List<String> seenBySkill() {
        return calls.stream().map(Chat::describe).toList();
    }

    /** Formats an input such as {@code Order COMPLETED DENIED drink=latte size=large(CONFIRMED)}. */
    static String describe(Input input) {
        return switch (input) {
            case Intent intent ->
                Stream.concat(
                                Stream.of(
                                        intent.name(),
                                        intent.dialogState().name(),
                                        intent.confirmation().name()),
                                intent.slots().values().stream()
                                        .filter(slot -> !slot.values().isEmpty())
                                        .map(slot -> "%s=%s(%s)"
                                                .formatted(
                                                        slot.name(),
                                                        slot.values().stream()
                                                                .map(SlotValue::canonical)
                                                                .collect(Collectors.joining("+")),
                                                        slot.confirmation())))
                        .collect(Collectors.joining(" "))
                        .replaceAll(" NONE|\\(NONE\\)", "");
            case Input.Event event ->
                event.name() + " " + event.payload().at("/status/code").asString("") + " "
                        + event.payload().at("/payload/status").asString("");
            default -> input.getClass().getSimpleName();
        };
    }

    @Override
    public Reply call(Input input) {
        calls.add(input);
        return skill.apply(input);
    }

    @Override
    public boolean mayAskFor(String permission) {
        return PermissionScopes.KNOWN.contains(permission);
    }

    @Override
    public boolean isGranted(String permission) {
        return granted.contains(permission);
    }

    @Override
    public void grant(List<String> permissions) {
        granted.addAll(permissions);
    }

    private static InteractionModel model() {
        try {
            PackageReadResult packageReadResult = SkillPackageReader.read(SkillFiles.fromPath(
                    Path.of("src/test/resources/io/antiphon/dialogmanager/cafe"), PackageLimits.DEFAULTS));
            assertThat(packageReadResult.errors()).isEmpty();
            return packageReadResult.skill().models().get(Locale.US);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
