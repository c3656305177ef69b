package dev.gatehouse.moderation.privacy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.userdata.ExportPage;
import dev.gatehouse.kit.userdata.Exports;
import dev.gatehouse.moderation.invites.InviteService;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionHistory;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Streams a user's export, a page at a time, from the sections that the features of all three services declare. */
@Singleton
class UserExports {
    private final Exports own;
    private final WorkspaceService workspaces;
    private final InviteService invites;
    private final Moderators moderators;
    private final People people;
    private final SanctionHistory sanctions;
    private final ObjectMapper mapper;
    private final Clock clock;

    UserExports(
            Exports own,
            WorkspaceService workspaces,
            InviteService invites,
            Moderators moderators,
            People people,
            SanctionHistory sanctions,
            ObjectMapper mapper,
            Clock clock) {
        this.own = own;
        this.workspaces = workspaces;
        this.invites = invites;
        this.moderators = moderators;
        this.people = people;
        this.sanctions = sanctions;
        this.mapper = mapper;
        this.clock = clock;
    }

    private record Started(ExportPage first, Function<ExportQuery, List<ExportPage>> service) {}

    /** Checks no right, because a banned user may ask too. */
    StreamingOutput ofCaller(Caller caller) {
        return of(caller.id(), caller.id());
    }

    StreamingOutput ofOther(Caller caller, UserId user) {
        moderators.onPlatform(caller);
        if (people.lookUp(null, Stream.of(user)).of(user).isEmpty() && !sanctions.hasAny(user)) {
            throw Reason.USER_NOT_FOUND.because("user_id names no known user.");
        }
        return of(user, caller.id());
    }

    private StreamingOutput of(UserId user, UserId viewer) {
        List<Function<ExportQuery, List<ExportPage>>> services = List.of(
                query -> workspaces.call(api -> api.export(query)),
                query -> invites.call(api -> api.export(query)),
                own::read);
        // Each section's first page is read before the response starts, so that an outage is still answered with 503.
        List<Started> sections = services.stream()
                .flatMap(service -> service.apply(new ExportQuery(user, viewer, null, null)).stream()
                        .map(page -> new Started(page, service)))
                .sorted(Comparator.comparing(section -> !section.first().single()))
                .toList();
        return out -> {
            // The generator is not closed on a failure: closing would complete the JSON, and half an export would look
            // whole.
            JsonGenerator json = mapper.createGenerator(out)
                    .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
                    .useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeStringField("user_id", user.value());
            json.writeStringField("exported_at", clock.instant().toString());
            for (Started section : sections) {
                write(json, section, user, viewer);
            }
            json.writeEndObject();
            json.flush();
        };
    }

    private static void write(JsonGenerator json, Started section, UserId user, UserId viewer) throws IOException {
        ExportPage page = section.first();
        if (page.single()) {
            for (JsonNode item : page.items()) {
                json.writeObjectField(page.section(), item);
            }
            return;
        }
        json.writeArrayFieldStart(page.section());
        while (true) {
            for (JsonNode item : page.items()) {
                json.writeTree(item);
            }
            if (page.nextCursor() == null) {
                break;
            }
            page = section.service()
                    .apply(new ExportQuery(user, viewer, page.section(), page.nextCursor()))
                    .get(0);
        }
        json.writeEndArray();
    }
}
