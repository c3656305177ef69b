package dev.gatehouse.moderation.note;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.review.Reviewer;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
class Note {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private UserId userId;
    private UserId createdBy;
    private String text;
    private Instant createdAt;

    Note() {}

    Note(Reviewer author, UserId subject, String text, Instant now) {
        this.id = Ulids.next();
        this.workspaceId = author.workspace();
        this.userId = subject;
        this.createdBy = author.id();
        this.text = text;
        this.createdAt = now;
    }

    record View(
            String id,
            WorkspaceId workspaceId,
            UserId userId,
            UserId createdBy,
            @Nullable String createdByName,
            String text,
            Instant createdAt) {}

    String id() {
        return id;
    }

    UserId subject() {
        return userId;
    }

    UserId author() {
        return createdBy;
    }

    View view(Names names) {
        return new View(id, workspaceId, userId, createdBy, names.displayName(createdBy), text, createdAt);
    }
}
