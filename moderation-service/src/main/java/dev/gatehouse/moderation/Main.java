package dev.gatehouse.moderation;

import dev.gatehouse.kit.boot.ServiceLaunch;
import io.quarkus.runtime.annotations.QuarkusMain;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ServiceLaunch.run("moderation-service", args);
    }
}
