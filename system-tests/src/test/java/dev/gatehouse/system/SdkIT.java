package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Packs each SDK, installs it in an empty project outside the checkout, and runs the README's journey with it. {@code .ci/run} turns this on. */
@EnabledIfSystemProperty(named = "gatehouse.node", matches = "true")
class SdkIT {
    private static final String JOURNEY = """
            joined as member with invites for admins
            readers 2
            event gatehouse.ban.created
            refused 403 banned
            refused 403 banned
            check banned
            batch true false
            ban Known spammer
            ban Posting adverts
            log ban_user Alice Bob
            export true
            """;

    @TempDir
    private Path project;

    @Test
    void typeScript() {
        paste("""
                (cd "$CHECKOUT/sdk/typescript" && npm pack --pack-destination "$OLDPWD")
                echo '{"type": "module"}' > package.json
                npm install --ignore-scripts --no-audit --no-fund ./*.tgz
                cp "$CHECKOUT/system-tests/sdk/journey.ts" .
                "$CHECKOUT/sdk/typescript/node_modules/.bin/tsc" --strict --module nodenext --target es2022 journey.ts
                """);

        assertThat(paste("node journey.js " + arguments())).isEqualTo(JOURNEY);
    }

    @Test
    void java() throws IOException {
        Files.writeString(project.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>empty</artifactId><version>1</version>
                  <dependencies>
                    <dependency><groupId>dev.gatehouse</groupId><artifactId>gatehouse-sdk</artifactId><version>%s</version></dependency>
                  </dependencies>
                </project>
                """.formatted(Stack.VERSION));
        paste("""
                cp "$CHECKOUT"/sdk/java/target/gatehouse-sdk-%s.{jar,pom} "$CHECKOUT/sdk/java/src/test/java/dev/gatehouse/journey/Journey.java" .
                mvn -B -q install:install-file -Dfile="$(echo *.jar)" -DpomFile="$(echo *.pom)"
                mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -Dmdep.prependGroupId=true
                """.formatted(Stack.VERSION));

        assertThat(paste("ls target/dependency").lines().filter(jar -> jar.matches(".*(gatehouse|quarkus).*")))
                .containsExactly("dev.gatehouse.gatehouse-sdk-" + Stack.VERSION + ".jar");
        PackagedLibrariesIT.assertAtLeast(
                project.resolve("target/dependency"), PackagedLibrariesIT.JACKSON, PackagedLibrariesIT.MENDED_JACKSON);
        assertThat(paste("java -cp 'target/dependency/*' Journey.java " + arguments()))
                .isEqualTo(JOURNEY);
    }

    private String paste(String lines) {
        return Readme.paste(project, "CHECKOUT='" + Stack.CHECKOUT + "'\n" + lines);
    }

    private static String arguments() {
        return String.join(
                " ",
                Stack.shared().gateway(0),
                User.named("Alice").token(),
                User.named("Bob").token(),
                User.platformService().token());
    }
}
