package io.antiphon.alexa;

import java.util.List;
import java.util.Map;

/** The OAuth scopes of the permissions that a user can grant. The single colon in some scopes is Amazon's spelling. */
public final class PermissionScopes {

    public static final String NAME = "alexa::profile:name:read";
    public static final String GIVEN_NAME = "alexa::profile:given_name:read";
    public static final String EMAIL = "alexa::profile:email:read";
    public static final String MOBILE_NUMBER = "alexa::profile:mobile_number:read";
    public static final String FULL_ADDRESS = "alexa::devices:all:address:full:read";
    public static final String POSTAL_CODE = "alexa:devices:all:address:country_and_postal_code:read";

    public static final String NOTIFICATIONS = "alexa::devices:all:notifications:write";
    public static final String PROACTIVE_EVENTS = "alexa::proactive_events";
    public static final String SKILL_MESSAGING = "alexa:skill_messaging";

    public static final List<String> KNOWN = List.of(
            NAME,
            GIVEN_NAME,
            EMAIL,
            MOBILE_NUMBER,
            FULL_ADDRESS,
            POSTAL_CODE,
            "alexa::alerts:timers:skill:readwrite",
            "alexa::alerts:reminders:skill:readwrite",
            "alexa::household:lists:read",
            "alexa::household:lists:write",
            NOTIFICATIONS,
            "alexa::devices:all:geolocation:read",
            "alexa::person_id:read");

    /** The scopes of a skill's client credentials tokens. No user grants these. */
    public static final List<String> CLIENT_SCOPES = List.of(PROACTIVE_EVENTS, SKILL_MESSAGING);

    /** Skills put these older names on their permission cards. */
    private static final Map<String, String> OLDER_NAMES = Map.of(
            "read::alexa:device:all:address",
            FULL_ADDRESS,
            "read::alexa:device:all:address:country_and_postal_code",
            POSTAL_CODE,
            "read::alexa:household:list",
            "alexa::household:lists:read",
            "write::alexa:household:list",
            "alexa::household:lists:write");

    private PermissionScopes() {}

    /** Maps an older name of a permission to the name that manifests use. */
    public static String canonical(String scope) {
        return OLDER_NAMES.getOrDefault(scope, scope);
    }
}
