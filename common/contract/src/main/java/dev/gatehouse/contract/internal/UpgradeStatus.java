package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;

/** Whether a rolling upgrade is in progress, in which case an older pod could misread what this release can write. */
public record UpgradeStatus(boolean inProgress) {
    public void requireFinished() {
        if (inProgress) {
            throw unfinished();
        }
    }

    public static ApiException unfinished() {
        return Reason.UPGRADE_IN_PROGRESS.because(
                "This works once every pod of the previous release has stopped. Try again after the upgrade.");
    }
}
