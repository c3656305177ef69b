package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.db.LockedRows;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;

@ApplicationScoped
class ProfileRepository implements PanacheRepositoryBase<Profile, String> {
    private static final LockedRows<Profile> BY_USER = new LockedRows<>(Profile.class, "profile", "user_id", "user_id");

    private final Sql sql;

    ProfileRepository(Sql sql) {
        this.sql = sql;
    }

    /** Creates any missing profiles and locks them all, in id order so that two overlapping batches cannot deadlock. */
    List<Profile> createOrLock(Collection<UserId> users) {
        sql.update("""
                INSERT INTO profile (user_id, display_name)
                SELECT id, id FROM unnest(?) AS id ORDER BY id
                ON CONFLICT DO NOTHING
                """, users);
        return BY_USER.matching(getSession(), users.stream().map(UserId::value).toList());
    }
}
