package booking;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.sdk.Skill;
import io.antiphon.sdk.TurnContext;
import org.jspecify.annotations.NullMarked;

/** Books a table. The dialog model asks all the questions, so this code sees only the completed intent. */
@NullMarked
public class BookingSkill implements Skill {

    @Override
    public Reply respond(Turn turn, TurnContext context) {
        return switch (turn.input()) {
            case Input.Launch launch -> Reply.ask("Welcome. You can book a table, or ask when we are open.");
            case Intent intent -> answer(intent);
            default -> Reply.silence();
        };
    }

    private static Reply answer(Intent intent) {
        return switch (intent.name()) {
            case "BookIntent" ->
                intent.confirmation() == Confirmation.CONFIRMED
                        ? book(intent)
                        : Reply.say("All right, nothing is booked.");
            case "HoursIntent" -> Reply.ask("We are open every day from noon to 10 pm.");
            case "CancelBookingIntent" -> Reply.ask("I cannot change or cancel a booking. Please call us for that.");
            case "AMAZON.StopIntent", "AMAZON.CancelIntent" -> Reply.say("Goodbye!");
            default -> Reply.ask("I can book a table for up to eight, or tell you when we are open.");
        };
    }

    private static Reply book(Intent intent) {
        return Reply.say("Booked: %s guests, %s at %s, %s."
                .formatted(
                        intent.value("guests").orElseThrow(),
                        intent.value("day").orElseThrow(),
                        intent.value("time").orElseThrow(),
                        intent.value("area").orElse("inside")));
    }
}
