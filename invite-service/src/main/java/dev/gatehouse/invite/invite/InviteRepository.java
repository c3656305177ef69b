package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class InviteRepository implements PanacheRepositoryBase<Invite, String> {
    private static final Pattern CODE = Pattern.compile("[0-9a-f]{32}");

    /**
     * Finds an invite by its code, ignoring whitespace pasted around it. Throws if the invite is unknown or revoked.
     */
    Invite byCode(String pasted, LockModeType lock) {
        return Optional.of(Text.trim(pasted))
                .filter(CODE.asMatchPredicate())
                .flatMap(code -> find("code", code).withLock(lock).<Invite>singleResultOptional())
                .filter(invite -> !invite.isRevoked())
                .orElseThrow(Invite::notFound);
    }

    Optional<Invite> lock(String id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Returns a page of invites, newest first. If a creator is given, only their invites are included. */
    Page<Invite> page(WorkspaceId workspace, @Nullable UserId creator, Pager pager) {
        Sort newestFirst = Sort.descending("id");
        PanacheQuery<Invite> query = creator == null
                ? find("workspaceId = ?1 and id < ?2", newestFirst, workspace, pager.below())
                : find(
                        "workspaceId = ?1 and id < ?2 and createdBy = ?3",
                        newestFirst,
                        workspace,
                        pager.below(),
                        creator);
        return pager.page(query.page(0, pager.rowsToFetch()).list(), Invite::id);
    }
}
