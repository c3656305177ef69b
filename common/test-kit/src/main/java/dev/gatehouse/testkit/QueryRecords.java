package dev.gatehouse.testkit;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** Finds the records into which a resource method reads its query, by following its {@link UriInfo} through the code. */
final class QueryRecords {
    private QueryRecords() {}

    static Stream<Class<?>> of(Method method) {
        if (!List.of(method.getParameterTypes()).contains(UriInfo.class)) {
            return Stream.empty();
        }
        JavaMethod code = new ClassFileImporter()
                .importClass(method.getDeclaringClass())
                .getMethod(method.getName(), method.getParameterTypes());
        return code.getMethodCallsFromSelf().stream()
                .flatMap(call -> call.getTargetOwner().isEquivalentTo(QueryParameters.class)
                        ? recordsNamedIn(code)
                        : readBy(call))
                .distinct();
    }

    private static Stream<Class<?>> readBy(JavaMethodCall call) {
        return call.getTarget().resolveMember().stream()
                .map(JavaMethod::reflect)
                .flatMap(QueryRecords::of);
    }

    private static Stream<Class<?>> recordsNamedIn(JavaMethod code) {
        return code.getReferencedClassObjects().stream()
                .<Class<?>>map(literal -> literal.getValue().reflect())
                .filter(Class::isRecord);
    }
}
