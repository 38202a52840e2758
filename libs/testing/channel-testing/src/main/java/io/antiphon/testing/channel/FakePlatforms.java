package io.antiphon.testing.channel;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The fake servers of Amazon, Google and Microsoft that all tests in a JVM share. They listen only on loopback. */
public final class FakePlatforms {

    public static final FakeAmazonCertificates AMAZON = new FakeAmazonCertificates();
    public static final FakeAmazonApi AMAZON_API = new FakeAmazonApi();
    public static final FakeKeyServer GOOGLE = new FakeKeyServer();
    public static final FakeMicrosoft MICROSOFT = new FakeMicrosoft();

    private FakePlatforms() {}

    /** Returns the settings that point a gateway at the fakes. The trusted root certificate is written to the folder. */
    public static Map<String, Object> properties(Path folder) {
        var properties = new HashMap<String, Object>(AMAZON.properties(folder));
        properties.putAll(AMAZON_API.properties());
        properties.putAll(MICROSOFT.properties());
        properties.put("antiphon.google.keys", GOOGLE.url());
        return properties;
    }
}
