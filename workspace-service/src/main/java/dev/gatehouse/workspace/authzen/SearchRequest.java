package dev.gatehouse.workspace.authzen;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of AuthZEN's three searches. Each ignores the part that it searches for. */
public record SearchRequest(
        Evaluation.@Nullable Entity subject,
        Evaluation.@Nullable Verb action,
        Evaluation.@Nullable Entity resource,
        @Nullable Within context,
        @Nullable Paging page)
        implements RequestBody {
    public record Within(@Nullable String workspaceId) {}

    /** A limit of 0 counts as absent. Pages without results would keep a client asking for ever. */
    public record Paging(@Nullable String token, @Nullable Long limit) {}

    /** A subject or a resource with both of its parts. */
    record Named(String type, OpaqueId id) {
        @Override
        public String toString() {
            return type + " " + id.value();
        }

        Evaluation.Entity entity() {
            return new Evaluation.Entity(type, id);
        }
    }

    Named namedSubject() {
        return named("subject", subject);
    }

    Named namedResource() {
        return named("resource", resource);
    }

    String subjectType() {
        return typeOf("subject", subject);
    }

    String resourceType() {
        return typeOf("resource", resource);
    }

    String actionName() {
        return Fields.required("action.name", Fields.required("action", action).name());
    }

    WorkspaceId workspace() {
        return new WorkspaceId(Fields.id("context.workspace_id", context == null ? null : context.workspaceId()));
    }

    /** A token is good only for the search that {@code question} describes. */
    Pager pager(Object... question) {
        Paging paging = requireNonNullElse(page, new Paging(null, null));
        long limit = Fields.between("page.limit", requireNonNullElse(paging.limit(), 0L), 0, Long.MAX_VALUE);
        try {
            return Pager.overText(
                    Stream.of(question).map(String::valueOf).collect(Collectors.joining(" ")),
                    paging.token(),
                    limit == 0 ? null : limit);
        } catch (ApiException damaged) {
            throw damaged.withMessage(
                    "page.token is damaged or from another search. Send next_token exactly as it came, or start again.");
        }
    }

    private static String typeOf(String field, Evaluation.@Nullable Entity entity) {
        return Fields.required(field + ".type", Fields.required(field, entity).type());
    }

    private static Named named(String field, Evaluation.@Nullable Entity entity) {
        OpaqueId id =
                Fields.required(field + ".id", Fields.required(field, entity).id());
        if (id.value().isEmpty() || !id.isWithinLimit()) {
            throw ApiException.invalidField(field + ".id", "must be 1 to " + Limits.ID_CHARACTERS + " characters");
        }
        return new Named(typeOf(field, entity), id);
    }
}
