package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.WireReply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sends one route its probes, one after the other, and notes what is wrong with the answers and the stored state. */
final class Trial {
    // An access check denies an unknown subject or channel, and activity for an unknown channel is skipped. Both answer
    // 200.
    private static final Pattern REFUSED_INSIDE =
            Pattern.compile("\"reason\":\"(invalid_field|unknown_subject|channel_not_found)\"");

    private final Operation operation;
    private final Wire wire;
    private final StoredState state;
    private final Findings findings;
    private final Shapes shapes;
    private final Stage stage;
    private List<String> before;

    Trial(Operation operation, Wire wire, StoredState state, Findings findings) throws IOException, SQLException {
        this.operation = operation;
        this.wire = wire;
        this.state = state;
        this.findings = findings;
        shapes = new Shapes(operation);
        stage = new Stage(operation, wire);
        before = state.of(stage);
    }

    void run(List<Probe> probes) throws IOException, SQLException {
        sendSoundRequest();
        // Reading the state costs more than a refusal, so it is read once after all the forbidden values of a field.
        Map<String, List<Probe>> forbidden = probes.stream()
                .filter(Probe::forbidden)
                .collect(Collectors.groupingBy(Probe::place, TreeMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Probe>> place : forbidden.entrySet()) {
            for (Probe probe : place.getValue()) {
                send(probe);
            }
            compareState(place.getKey(), "one of the forbidden values");
        }
        for (Probe probe : probes) {
            if (!probe.forbidden() && !send(probe) && writes()) {
                compareState(probe.place(), probe.value());
            }
        }
        compareState("any place", "one of the allowed values");
        sendSoundRequest();
    }

    /** Shows that the probes are refused for their one bad value, and for nothing else. */
    private void sendSoundRequest() throws IOException, SQLException {
        WireReply reply = wire.send(stage.request());
        assertThat(reply.status())
                .as(() -> "The sound request, which Stage must make possible, got " + reply.text())
                .isEqualTo(200);
        renew();
    }

    /** A mixture may be served in any part, so only its answer is judged. */
    void run(Mixtures mixtures, int count) {
        for (int i = 0; i < count; i++) {
            Request request = mixtures.next();
            answerTo(new Probe("mixture", request.line() + " " + request.body(), false, unused -> request));
        }
    }

    /** Sends the probe, and returns whether the request was served. */
    private boolean send(Probe probe) throws IOException, SQLException {
        Optional<WireReply> served = answerTo(probe)
                .filter(reply -> reply.status() == 200)
                .filter(reply -> !probe.forbidden()
                        || !REFUSED_INSIDE.matcher(reply.text()).find());
        if (served.isEmpty()) {
            return false;
        }
        if (probe.forbidden()) {
            note(
                    "Served, though the document forbids the value",
                    probe,
                    served.get().text());
        }
        renew();
        return true;
    }

    /** Notes an answer that is missing, a 5xx or undocumented. */
    private Optional<WireReply> answerTo(Probe probe) {
        Request request = probe.request().apply(stage);
        WireReply reply;
        try {
            reply = wire.send(request);
        } catch (IOException e) {
            note("No answer", probe, e.toString());
            return Optional.empty();
        }
        if (reply.status() >= 500) {
            note("Status " + reply.status(), probe, reply.text());
            return Optional.empty();
        }
        try {
            shapes.check(request, reply);
        } catch (AssertionError | UncheckedIOException e) {
            note("An undocumented answer with status " + reply.status(), probe, e.getMessage());
        }
        return Optional.of(reply);
    }

    private void renew() throws IOException, SQLException {
        if (writes()) {
            stage.renew();
            before = state.of(stage);
        }
    }

    /** Lists and access checks are POSTs that only read, so even their 200 must change nothing. */
    private boolean writes() {
        return !operation.method().equals("GET") && !operation.id().matches("(list|get|evaluate|search).*");
    }

    private void compareState(String place, String value) throws SQLException {
        List<String> after = state.of(stage);
        if (!after.equals(before)) {
            List<String> changed =
                    after.stream().filter(table -> !before.contains(table)).toList();
            findings.add("Changed what is stored", value, operation.id() + " " + place, changed.toString());
            before = after;
        }
    }

    private void note(String problem, Probe probe, String detail) {
        findings.add(problem, probe.value(), operation.id() + " " + probe.place(), detail);
    }
}
