package wordgame;

import io.antiphon.sdk.ConversationData;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.Request;
import io.antiphon.sdk.Step;
import io.antiphon.sdk.UserData;
import org.jspecify.annotations.NullMarked;
import wordgame.Puzzles.Puzzle;

/**
 * A game that asks for opposites. Each right answer earns a coin, and every fifth right answer in a row earns five
 * more.
 */
@Handlers
@NullMarked
class Game {

    private static final int STREAK = 5;
    private static final int BONUS = 5;

    static class Player {
        int coins;
        int streak;
        int asked;
    }

    private final Puzzles puzzles;

    Game(Puzzles puzzles) {
        this.puzzles = puzzles;
    }

    @On({On.LAUNCH, "PlayIntent"})
    Step welcome(@UserData Player player) {
        return Step.say("welcome").with("count", player.coins).goTo("playing");
    }

    @On(value = On.ENTER, state = "playing")
    Step ask(@UserData Player player, Request request) {
        Puzzle puzzle = puzzles.get(request.turn().locale(), player.asked++);
        request.context().conversationData().put("puzzle", puzzle);
        return Step.say("playing.prompt");
    }

    @On(value = "AnswerIntent", state = "playing")
    Step answer(@FromSlot String word, @ConversationData Puzzle puzzle, @UserData Player player) {
        if (!word.equalsIgnoreCase(puzzle.opposite())) {
            player.streak = 0;
            return Step.say("wrong").goTo("playing");
        }
        boolean bonus = ++player.streak % STREAK == 0;
        player.coins += bonus ? 1 + BONUS : 1;
        return Step.say(bonus ? "bonus" : "right", "coins")
                .with("count", player.coins)
                .goTo("playing");
    }

    @On("CoinsIntent")
    Step coins(@UserData Player player) {
        return Step.say("coins").with("count", player.coins);
    }
}
