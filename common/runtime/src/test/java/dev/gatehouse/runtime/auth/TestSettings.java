package dev.gatehouse.runtime.auth;

import dev.gatehouse.runtime.settings.Environment;
import java.util.HashMap;
import java.util.Map;

final class TestSettings {
    private TestSettings() {}

    /** Reads settings as an operator writes them: {@code NAME=value}, without the prefix, separated by spaces. */
    static AuthSettings of(String settings) {
        Map<String, String> variables = new HashMap<>();
        for (String setting : ("ISSUER=https://id.example.com AUDIENCE=gatehouse KEY_REFRESH_SECONDS=1 " + settings)
                .strip()
                .split("\\s+", -1)) {
            String[] nameAndValue = setting.split("=", 2);
            variables.put("GATEHOUSE_AUTH_" + nameAndValue[0], nameAndValue[1]);
        }
        return new Environment(variables).read(AuthSettings.class);
    }
}
