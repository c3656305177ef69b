package dev.gatehouse.workspace;

import dev.gatehouse.common.boot.Launch;
import dev.gatehouse.common.purge.WorkspaceTables;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.enterprise.inject.Produces;
import java.util.List;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Launch.service(args);
    }

    @Produces
    static WorkspaceTables tables() {
        return new WorkspaceTables(List.of(
                "channel_member", "member", "member_history", "restriction", "message", "early_mark", "block_copy"));
    }
}
