package io.antiphon.dialog.support;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ChannelTurnData;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.messages.dialog.SaveUserData;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.testing.http.Json;
import java.time.Clock;
import java.util.List;
import java.util.Set;

/** One user of one skill. It sends the same requests that the gateway sends for the turns route and the user routes. */
public record TestUser(UserRef ref) {

    public String id() {
        return ref.userId();
    }

    public TestReply launch() {
        return send(new Input.Launch());
    }

    public TestReply say(String text) {
        return send(new Input.Text(text));
    }

    public TestReply send(Input input) {
        return send(turn(input));
    }

    public TestReply send(Turn turn) {
        return new TestReply(SERVICE.send(request(turn)));
    }

    public Turn turn(Input input) {
        return Turn.of(TakeTurn.REST, id(), input);
    }

    public TakeTurn request(Turn turn) {
        return new TakeTurn(ref.skill(), turn, new TurnSession.Stored(null, null, false), ChannelTurnData.NONE);
    }

    /** Sets the preferences that the given JSON fields name, such as {@code 'timeZone': 'Asia/Tokyo'}. */
    public void setPreferences(String fields) {
        UserPreferences preferences = Json.MAPPER.readValue("{" + fields + "}", UserPreferences.class);
        SERVICE.send(new UpdateUser(ref, null, null, null, preferences, Set.of()));
    }

    public void setPermissions(String... scopes) {
        SERVICE.send(new UpdateUser(ref, List.of(scopes), null, null, UserPreferences.NONE, Set.of()));
    }

    /** Replaces the user's data outside any turn. */
    public void saveData(String data) {
        var grant = new TokenGrant.ForUser(
                ref.skill().partnerId(),
                ref.skill().skillId(),
                id(),
                true,
                SERVICE.bean(Clock.class).instant());
        SERVICE.send(new SaveUserData(grant, object(data)));
    }

    public ExportUser.Export export() {
        return SERVICE.send(new ExportUser(ref));
    }

    public UserPreferences preferences() {
        return export().settings().preferences();
    }
}
