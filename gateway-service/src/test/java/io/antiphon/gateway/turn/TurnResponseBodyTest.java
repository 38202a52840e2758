package io.antiphon.gateway.turn;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TurnResponseBodyTest {

    @Test
    void cardIsAnAttachmentOnlyIfAnotherHasItsField() {
        var receipt = Attachment.Card.of("Receipt", "One tea");
        Reply reply = Reply.ask("More?").with(receipt);

        assertThat(answer(reply).attachments()).isEmpty();
        assertThat(answer(reply.with(new Attachment.AccountLinkCard())).attachments())
                .containsExactly(receipt);
    }

    private static TurnResponseBody answer(Reply reply) {
        return TurnResponseBody.of(
                new TurnResult(reply, Locale.US, "s", false, null, null, null, List.of(), null, List.of()), "rest");
    }
}
