package io.antiphon.understanding;

import io.antiphon.understanding.LanguageWordLists.WordList;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;

/**
 * The yes or no that an answer starts with, together with its fillers, as in "oh no, sorry".
 *
 * @param end the index of the first word after the prefix
 */
record YesNoPrefix(Confirmation verdict, int end) {

    static YesNoPrefix of(TokenizedUtterance utterance, LanguageWordLists language) {
        Confirmation verdict = Confirmation.NONE;
        int at = 0;
        int end = 0;
        while (true) {
            int yes = language.standardIntentPhrases(Intent.YES).skip(utterance, at);
            int no = language.standardIntentPhrases(Intent.NO).skip(utterance, at);
            int filler = Math.max(
                    language.phrases(LanguageWordLists.WordList.OPENERS).skip(utterance, at),
                    language.skip(utterance, at, WordList.COURTESIES, WordList.IDIOMS));
            int doubt = language.phrases(LanguageWordLists.WordList.DOUBTS).skip(utterance, at);
            int next = Math.max(filler, Math.max(yes, no));
            // "No idea" expresses doubt, and does not mean no.
            if (next == at || doubt > next) {
                return new YesNoPrefix(verdict, at == utterance.size() ? at : end);
            }
            if (next == no) {
                verdict = Confirmation.DENIED;
            } else if (next == yes && verdict == Confirmation.NONE) {
                verdict = Confirmation.CONFIRMED;
            }
            at = next;
            end = next == yes || next == no || verdict != Confirmation.NONE ? next : end;
        }
    }
}
