package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** One access check. In a batch, any part may be left out, and then comes from the top level of the request. */
public record Evaluation(
        @Nullable Entity subject,
        @Nullable Verb action,
        @Nullable Entity resource) {
    public record Entity(@Nullable String type, @Nullable OpaqueId id) {}

    public record Verb(@Nullable String name) {}

    /** An evaluation with every part present. Its types, ids and action may still be unknown to Gatehouse. */
    record Complete(String subjectType, OpaqueId subject, String action, String resourceType, OpaqueId resource) {}

    Evaluation withDefaults(Evaluation defaults) {
        return new Evaluation(
                subject == null ? defaults.subject : subject,
                action == null ? defaults.action : action,
                resource == null ? defaults.resource : resource);
    }

    Complete complete() {
        Entity who = Fields.required("subject", subject);
        Verb what = Fields.required("action", action);
        Entity where = Fields.required("resource", resource);
        return new Complete(
                Fields.required("subject.type", who.type()),
                Fields.required("subject.id", who.id()),
                Fields.required("action.name", what.name()),
                Fields.required("resource.type", where.type()),
                Fields.required("resource.id", where.id()));
    }
}
