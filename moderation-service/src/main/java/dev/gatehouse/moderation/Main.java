package dev.gatehouse.moderation;

import dev.gatehouse.common.boot.Launch;
import dev.gatehouse.common.purge.WorkspaceTables;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.enterprise.inject.Produces;
import java.util.List;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Launch.service(args, "GATEHOUSE_WORKSPACE_SERVICE_URL");
    }

    /** The audit log is not among them: it stays for platform admins. */
    @Produces
    static WorkspaceTables tables() {
        return new WorkspaceTables(List.of("sanction", "block"));
    }
}
