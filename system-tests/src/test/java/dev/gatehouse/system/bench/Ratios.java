package dev.gatehouse.system.bench;

import java.util.Map;
import java.util.TreeMap;

/** Reports each job's rate as a ratio within the run, because the machine's speed varies from run to run. */
final class Ratios {
    private static final String CHECK = "check on a channel";

    private Ratios() {}

    static void report(Map<String, Wrk.Run> ours, Map<String, Wrk.Run> keycloak) {
        Report.line("%n");
        new TreeMap<>(ours).forEach((job, run) -> {
            Wrk.Run theirs = keycloak.get(nearestOfKeycloak(job));
            if (theirs != null) {
                Report.line(
                        "- %s: %.2f times Keycloak's rate, and %.2f times its p99",
                        job, run.perSecond() / theirs.perSecond(), run.p99() / theirs.p99());
            } else if (ours.containsKey(CHECK)) {
                Report.line(
                        "- %s: %.2f of the rate of a %s",
                        job, run.perSecond() / ours.get(CHECK).perSecond(), CHECK);
            }
        });
        Wrk.Run fewer = ours.get(ChatJobs.notificationsName(2000));
        Wrk.Run more = ours.get(ChatJobs.notificationsName(20_000));
        if (fewer != null && more != null) {
            Report.line(
                    "- notifications, with ten times the messages: %.2f times the time",
                    fewer.perSecond() / more.perSecond());
        }
        if (!keycloak.isEmpty()) {
            Report.line(
                    "- RSS after the load: %d MB, which is %.2f times Keycloak's",
                    highestRss(ours), (double) highestRss(ours) / highestRss(keycloak));
        }
    }

    private static String nearestOfKeycloak(String job) {
        if (job.contains("ban")) {
            return "ban";
        }
        if (job.startsWith("accept")) {
            return "accept an invite";
        }
        return job.equals(CHECK) ? "access check" : job;
    }

    private static long highestRss(Map<String, Wrk.Run> runs) {
        return runs.values().stream().mapToLong(Wrk.Run::rss).max().orElseThrow();
    }
}
