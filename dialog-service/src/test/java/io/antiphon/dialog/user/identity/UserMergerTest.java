package io.antiphon.dialog.user.identity;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.dialog.support.DialogHarness.assertRejected;
import static io.antiphon.testing.TestIds.unique;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.dialog.UserProfile;
import java.time.ZoneId;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens to the data of an identity and of a user when the two are linked. */
class UserMergerTest {

    private final RemoteSkillStub skill = RemoteSkillStub.shared("counter");
    private final TestUser user = skill.newUser();
    private final TestUser identity = skill.user("alexa:" + unique("account"));

    @Test
    void eachPreferenceComesFromTheUserOrElseFromTheIdentity() {
        user.setPreferences("'timeZone': 'Europe/Rome', 'distanceUnits': 'METRIC', 'profile': {'givenName': 'Sam'}");
        identity.setPreferences("""
                'timeZone': 'Asia/Tokyo', 'locale': 'de-DE', 'distanceUnits': 'IMPERIAL', 'temperatureUnit': 'CELSIUS',
                'householdId': 'home', 'profile': {'email': 'user@example.com'}""");

        link(null);

        assertThat(user.preferences())
                .isEqualTo(new UserPreferences(
                        ZoneId.of("Europe/Rome"),
                        Locale.GERMANY,
                        UserPreferences.DistanceUnits.METRIC,
                        UserPreferences.TemperatureUnit.CELSIUS,
                        "home",
                        new UserProfile(null, "Sam", null, null, null)));
    }

    @Test
    void permissionsAndDataAreCombined() {
        user.setPermissions("alexa::profile:name:read");
        user.saveData("{'a': 1, 'same': true}");
        identity.setPermissions("alexa::profile:email:read");
        identity.saveData("{'b': 2, 'same': true}");

        link(null);

        assertThat(user.export().settings().permissions())
                .containsExactly("alexa::profile:email:read", "alexa::profile:name:read");
        assertThat(user.export().data()).isEqualTo(json("{'a': 1, 'b': 2, 'same': true}"));
    }

    @ParameterizedTest
    @CsvSource({"USER, 3", "IDENTITY, 2"})
    void conflictingValuesAreMergedOnlyWhenThePartnerChoosesWhichToKeep(LinkIdentity.Keep keep, String next) {
        skill.responds(RemoteSkillStub::countInUserData);
        user.saveData("{'count': 2}");
        identity.saveData("{'count': 1}");

        assertRejected(409, "different values of count", () -> link(null));
        assertThat(user.export().identities()).isEmpty();

        link(keep);
        user.say("count").says(next);
    }

    @Test
    void linkIsRejectedIfTheMergedDataWouldBeTooLarge() {
        user.saveData("{'a': '" + "x".repeat(300_000) + "'}");
        identity.saveData("{'b': '" + "x".repeat(300_000) + "'}");

        assertRejected(413, "antiphon.users.max-data", () -> link(null));

        assertThat(user.export().identities()).isEmpty();
        assertThat(identity.export().data().propertyNames()).containsExactly("b");
    }

    private void link(LinkIdentity.Keep keep) {
        SERVICE.send(new LinkIdentity(user.ref(), identity.id(), keep));
    }
}
