package dev.gatehouse.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.gatehouse.system.support.Stack;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    static final List<String> MODULES = List.of(
            "common/contract",
            "common/runtime",
            "common/service-kit",
            "common/workspace-client",
            "workspace-service",
            "moderation-service",
            "invite-service",
            "gateway");
    private static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> Stack.CHECKOUT.resolve(module).resolve("target/classes"))
                    .toList());

    @ParameterizedTest
    @ValueSource(
            strings = {"contract", "runtime", "kit", "workspace", "moderation", "moderation.compat", "invite", "gateway"
            })
    void featuresDoNotDependOnEachOtherInACircle(String module) {
        slices().matching("dev.gatehouse." + module + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void theContractIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.gatehouse.contract..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.gatehouse.contract..",
                        "java..",
                        "org.jspecify..",
                        "com.fasterxml.jackson.annotation..",
                        "com.github.f4b6a3.ulid..")
                .check(CODE);
    }

    @Test
    void nothingDependsOnTheOtherBanApis() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..moderation.compat..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..moderation.compat..")
                .check(CODE);
    }

    @Test
    void membersAreWrittenOnlyByTheRosterAndByARestore() {
        classes()
                .that()
                .haveSimpleName("MemberRepository")
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching(".*\\.(Roster|MemberData|MemberRepository)")
                .because("Roster publishes each change's event and keeps the last owner")
                .check(CODE);
    }

    @Test
    void entitiesStayInsideTheirFeature() {
        classes()
                .that()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .should()
                .bePackagePrivate()
                .check(CODE);
    }

    @Test
    void resourcesDoNotTouchTheDatabase() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Resource")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.gatehouse.kit.db..", "io.quarkus.hibernate..")
                .check(CODE);
    }

    @Test
    void eventsLeaveOnlyThroughTheOutbox() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.gatehouse.kit.outbox")
                .and()
                .doNotHaveSimpleName("DeadLetters")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(Emitter|KafkaProducer|\\.Outgoing)")
                .check(CODE);
    }
}
