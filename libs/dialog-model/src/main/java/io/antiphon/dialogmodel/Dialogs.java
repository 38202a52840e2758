package io.antiphon.dialogmodel;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.InteractionModel;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The dialogs of one skill in one locale. Safe for any number of threads.
 *
 * <pre>{@code
 * Hearing hearing = dialogs.hear(new Input.Text("a latte"), memory, now);
 * Dialogs.Outcome outcome = dialogs.respond(hearing, skill);
 * }</pre>
 */
public final class Dialogs {

    /** What to tell the user, and what to hand in with their next turn. */
    public record Outcome(Reply reply, DialogMemory memory) {}

    /** What a user has made of a yes-or-no question of the platform's. */
    public enum Verdict {
        YES,
        NO,
        UNCLEAR,
        SOMETHING_ELSE
    }

    private final InteractionModel model;
    private final Wording wording;
    private final Listener listener;
    private final Translation translation;

    private final Selections selections;
    private final Directions directions;
    private final Delegation delegation;
    private final Consents consents;
    private final DialogLimits limits;

    /**
     * Sets the dialogs up.
     *
     * @param skillName what to call the skill when asking for a permission
     */
    public Dialogs(
            InteractionModel model, Understander understander, Locale locale, String skillName, DialogLimits limits) {
        this.model = model;
        this.wording = new Wording(locale);
        this.consents = new Consents(wording, skillName);
        this.selections = new Selections(model, understander);
        this.listener = new Listener(model, understander, consents, selections);

        this.translation = new Translation(model, locale);
        this.directions = new Directions(model, understander);
        this.delegation = new Delegation(model, new Prompts(model, wording));
        this.limits = limits;
    }

    /**
     * Understands an input in the light of any pending question.
     *
     * @param now in the user's time zone
     */
    public Hearing hear(Input input, DialogMemory memory, ZonedDateTime now) {
        return listener.hear(input, memory, now);
    }

    /** The same for what another platform has recognised. Only we know our open question, so the words answer that. */
    public Hearing hear(Recognised recognised, DialogMemory memory, ZonedDateTime now) {
        Optional<Input> known = translation.of(recognised, now);
        return listener.hear(
                listener.prefersWords(recognised, known, memory, now)
                        ? new Input.Text(recognised.words())
                        : known.orElse(recognised.input()),
                memory,
                now);
    }

    /** Whether the words are only a greeting, with which users of a chat expect to open the skill. */
    public boolean isGreeting(String words) {
        return wording.isAmong("greetings", words);
    }

    /** Whether the words ask the platform to read the user's notifications, and are not a sample of the skill's own. */
    public boolean asksForNotifications(String words) {
        return isOwnPhrase("readNotifications", words);
    }

    /** The same for snoozing an alert. */
    public boolean asksToSnooze(String words) {
        return isOwnPhrase("snooze", words);
    }

    /** The answer to a user who has stopped an alert, or snoozed it. */
    public Speech hushed(boolean snoozed) {
        return Speech.plain(wording.text(snoozed ? "snoozed" : "stopped"));
    }

    /** The answer to a user who asks for their notifications. */
    public Speech notifications(List<String> texts, boolean hasMore) {
        return Speech.plain(
                texts.isEmpty()
                        ? wording.text("noNotifications")
                        : String.join(" ", texts) + (hasMore ? " " + wording.text("moreNotifications") : ""));
    }

    public Reply yesOrNo(String question) {
        return Reply.ask(question).withReprompt(Speech.plain(question)).with(wording.yesAndNo());
    }

    public Verdict verdict(Input answer, ZonedDateTime now) {
        return listener.verdict(answer, Situation.at(now));
    }

    /** The choice that an intent or a touch makes, where the platform passes on no words. Empty if it is a request of its own. */
    public Optional<Input> selection(Input input, Choices offered, ZonedDateTime now) {
        Situation situation = Situation.at(now);
        return (input instanceof Intent intent
                        ? selections.byIntent(intent, offered, situation)
                        : selections.of(input, offered, situation))
                .map(Selections::event);
    }

    /** Calls the skill as often as the dialog needs: not at all for a question of the model's, and twice to chain. */
    public <E extends Exception> Outcome respond(Hearing hearing, SkillAccess<E> skill)
            throws E, InvalidReplyException {
        var said = new Said();
        DialogMemory memory = hearing.memory();
        ZonedDateTime now = hearing.now();
        Move move = hearing.move();
        for (int calls = 0; ; ) {
            switch (move) {
                case Move.Say say -> {
                    Reply whole = said.followedBy(say.reply());
                    return new Outcome(whole, memory.after(whole, say.pending()));
                }
                case Move.Delegate delegate -> move = delegation.next(delegate.intent(), now);
                case Move.Decide decide -> move = consents.carryOut(decide, skill);
                case Move.Call call -> {
                    if (++calls > limits.maxCalls()) {
                        throw new InvalidReplyException(
                                ("The skill was called %d times in one turn without a question to the user (antiphon.dialogs.max-calls)."
                                                + " Do not delegate an intent whose dialogState is COMPLETED.")
                                        .formatted(limits.maxCalls()));
                    }
                    Reply reply = skill.ask(call.input());
                    for (DynamicEntities update : reply.all(DynamicEntities.class)) {
                        memory = new DialogMemory(
                                memory.pending(),
                                HeldEntities.after(memory.entities(), update, now.toInstant(), limits),
                                memory.offered());
                    }
                    List<Attachment.PermissionRequest> requests = reply.all(Attachment.PermissionRequest.class);
                    move = requests.isEmpty()
                            ? directions.after(call.input(), reply, memory, now)
                            : consents.ask(requests.getFirst(), skill);
                    said.add(reply, move);
                }
            }
        }
    }

    private boolean isOwnPhrase(String key, String words) {
        return wording.isAmong(key, words)
                && model.intents().stream()
                        .flatMap(intent -> intent.samples().stream())
                        .noneMatch(sample -> Wording.same(sample.text(), words));
    }
}
