package io.antiphon.dialog.user;

import static io.antiphon.testing.TestIds.unique;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.TestSkill;
import io.antiphon.dialog.support.TestUser;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class UserScopeTest {

    @Test
    void preferencesAreSharedByAPartnersSkillsButConsentAndDataAreNot() {
        RemoteSkillStub skill = RemoteSkillStub.shared("counter");
        TestUser user = skill.newUser();
        user.setPreferences("'timeZone': 'Asia/Tokyo'");
        user.setPermissions("alexa::profile:name:read");
        user.saveData("{'n': 1}");

        TestUser inSiblingSkill = RemoteSkillStub.shared("pizza").user(user.id());

        assertThat(inSiblingSkill.preferences().timeZone()).isEqualTo(ZoneId.of("Asia/Tokyo"));
        assertThat(inSiblingSkill.preferences().householdId())
                .isEqualTo(user.preferences().householdId())
                .isNotEqualTo(skill.newUser().preferences().householdId());
        assertThat(inSiblingSkill.export().settings().permissions()).isEmpty();
        assertThat(inSiblingSkill.export().data()).isEmpty();

        TestSkill ofOtherPartner = TestSkill.create(unique("partner"));
        ofOtherPartner.publish(TestSkill.fixture("counter"));
        assertThat(ofOtherPartner.user(user.id()).preferences().timeZone()).isNull();
    }
}
