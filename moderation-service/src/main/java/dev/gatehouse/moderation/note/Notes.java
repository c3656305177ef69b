package dev.gatehouse.moderation.note;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.review.UserListRequest;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Writes, lists and deletes notes. Each needs a higher rank than the subject has now. No note has an event or a log entry. */
@Singleton
class Notes {
    private final Reviewers reviewers;
    private final NoteRepository notes;
    private final People people;
    private final Clock clock;
    private final IdempotencyKeys keys;

    Notes(Reviewers reviewers, NoteRepository notes, People people, Clock clock, IdempotencyKeys keys) {
        this.reviewers = reviewers;
        this.notes = notes;
        this.people = people;
        this.clock = clock;
        this.keys = keys;
    }

    Note.View create(Caller caller, WorkspaceId workspace, UserId user, String text, @Nullable IdempotencyKey key) {
        Reviewer author = reviewers.require(caller, workspace, Action.MODERATE);
        reviewers.requireOutranks(author, user);
        return QuarkusTransaction.requiringNew()
                .call(() -> keys.once(key, Note.View.class, () -> {
                    Note note = new Note(author, user, text, clock.instant());
                    notes.add(workspace, note);
                    return note.view(Names.NONE);
                }));
    }

    Page<Note.View> list(Caller caller, WorkspaceId workspace, UserListRequest request) {
        Pager pager = request.pager("notes", workspace);
        reviewers.requireOutranks(reviewers.require(caller, workspace, Action.READ_MODERATION), request.target());
        Page<Note> page = notes.about(workspace, request.target(), pager);
        Names names = people.lookUp(workspace, page.items().stream().map(Note::author));
        return page.map(note -> note.view(names));
    }

    /** A note that the caller may not read is unknown to them. */
    void delete(Caller caller, WorkspaceId workspace, String id) {
        Reviewer reviewer = reviewers.require(caller, workspace, Action.MODERATE);
        boolean readable = notes.inWorkspace(workspace, id)
                .filter(note -> !note.subject().equals(reviewer.id()))
                .filter(note ->
                        !reviewers.standingOf(workspace, note.subject()).rank().isAtLeast(reviewer.rank()))
                .isPresent();
        if (!readable || !notes.remove(id)) {
            throw Reason.NOTE_NOT_FOUND.because("note_id names no note that you may read.");
        }
    }
}
