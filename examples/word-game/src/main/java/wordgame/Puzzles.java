package wordgame;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.NullMarked;
import org.springframework.stereotype.Component;

/** Supplies the pairs of opposites that the game asks about, in English or German. */
@Component
@NullMarked
class Puzzles {

    record Puzzle(String word, String opposite) {}

    private static final List<String> ENGLISH =
            List.of("hot cold", "day night", "big small", "fast slow", "old young", "wet dry");
    private static final List<String> GERMAN =
            List.of("heiß kalt", "Tag Nacht", "groß klein", "schnell langsam", "alt jung", "nass trocken");

    Puzzle get(Locale locale, int number) {
        List<String> all = locale.getLanguage().equals("de") ? GERMAN : ENGLISH;
        String[] pair = all.get(number % all.size()).split(" ", 2);
        return new Puzzle(pair[0], pair[1]);
    }
}
