package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.LockedRows;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class InviteRepository implements PanacheRepositoryBase<Invite, String> {
    private static final Pattern CODE = Pattern.compile("([0-9a-fA-F]{32})[^\\p{L}\\p{N}]{0,32}");
    private static final LockedRows<Invite> BY_CODE = new LockedRows<>(Invite.class, "invite", "id", "code");
    private static final LockedRows<Invite> BY_ID = new LockedRows<>(Invite.class, "invite", "id", "id");

    /** Throws if there is no such invite, or it is revoked. */
    Invite byCode(String pasted) {
        return tidyCode(pasted)
                .flatMap(code -> find("code", code).<Invite>singleResultOptional())
                .filter(invite -> !invite.isRevoked())
                .orElseThrow(Invite::notFound);
    }

    /** Drops the spaces and the punctuation that a pasted code may have picked up. Empty if the text cannot be a code. */
    static Optional<String> tidyCode(String pasted) {
        return Optional.of(CODE.matcher(Text.trim(pasted)))
                .filter(Matcher::matches)
                .map(code -> code.group(1).toLowerCase(Locale.ROOT));
    }

    List<Invite> lockByCodes(Set<String> codes) {
        return BY_CODE.matching(getSession(), codes);
    }

    List<Invite> lockAll(List<String> ids) {
        return BY_ID.matching(getSession(), ids);
    }

    Optional<Invite> inWorkspace(WorkspaceId workspace, String id, LockModeType lock) {
        return Ulids.parse(id)
                .flatMap(ulid -> findByIdOptional(ulid, lock))
                .filter(found -> found.terms().workspaceId().equals(workspace));
    }

    /** Returns up to {@code rows} of the invites that a user made in any workspace, oldest first. */
    @Transactional
    List<Invite> madeBy(UserId creator, String above, int rows) {
        return new Keyset("invite")
                .in("created_by", creator)
                .oldestFirst(above, Pager.ABOVE_ALL, rows)
                .entities(getSession(), Invite.class);
    }

    /** Returns a page of invites, newest first. If a creator is given, only their invites are included. */
    Page<Invite> page(WorkspaceId workspace, @Nullable UserId creator, Pager pager) {
        Keyset invites = new Keyset("invite").in("workspace_id", workspace);
        if (creator != null) {
            invites.in("created_by", creator);
        }
        return pager.page(invites.page(pager, Order.NEWEST).entities(getSession(), Invite.class), Invite::id);
    }
}
