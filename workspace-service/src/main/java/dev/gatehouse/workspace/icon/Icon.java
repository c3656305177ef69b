package dev.gatehouse.workspace.icon;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.workspace.image.Thumbnail;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Icon {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    // The signature is random, not derived from a key, so there is no key to rotate and a link never expires.
    private String signature;
    private String contentType;
    private byte[] content;

    Icon() {}

    Icon(WorkspaceId workspaceId, Thumbnail thumbnail) {
        this.id = Ulids.next();
        this.workspaceId = workspaceId;
        this.signature = Secrets.next();
        this.contentType = thumbnail.contentType();
        this.content = thumbnail.bytes();
    }

    String url() {
        return "/files/" + id + "/download?sig=" + signature;
    }

    Thumbnail open(@Nullable String givenSignature) {
        if (!Secrets.match(signature, givenSignature)) {
            throw Reason.INVALID_SIGNATURE.because("sig is missing or wrong. Use icon_url exactly as it came.");
        }
        return new Thumbnail(contentType, content);
    }
}
