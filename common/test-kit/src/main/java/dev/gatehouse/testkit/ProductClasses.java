package dev.gatehouse.testkit;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.Path;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.mockito.Mockito;

/** Finds a service's features and routes among its compiled classes, without starting Quarkus. */
final class ProductClasses {
    private static final List<JavaClass> ALL = List.copyOf(new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.gatehouse"));

    private ProductClasses() {}

    /** Instantiates each feature with mocks for its dependencies, which is enough for it to declare its data. */
    static List<FeatureData> features() {
        return ALL.stream()
                .filter(type -> !type.isInterface() && type.isAssignableTo(FeatureData.class))
                .map(type -> instantiate(type.reflect()))
                .toList();
    }

    static List<Class<?>> resources() {
        return ALL.stream()
                .filter(type -> !type.isInterface()
                        && type.isAnnotatedWith(Path.class)
                        && !type.isAnnotatedWith(Internal.class))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    }

    private static FeatureData instantiate(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return (FeatureData) constructor.newInstance(Stream.of(constructor.getParameterTypes())
                    .map(dependency -> (Object) Mockito.mock(dependency))
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "The constructor of " + type.getSimpleName() + " must only store its dependencies", e);
        }
    }
}
