package dev.gatehouse.system.model;

import java.util.Comparator;

/** One period of membership in a workspace. Nothing carries over if the person leaves and joins again, unless it is restored. */
final class Member {
    static final int UNPLACED = Integer.MAX_VALUE;
    static final Comparator<Member> SIDEBAR =
            Comparator.<Member>comparingInt(member -> member.position).thenComparingInt(member -> member.joinedAt);

    final int joinedAt;
    Rank role;
    String nickname = "";
    int position = UNPLACED;

    Member(Rank role, int joinedAt) {
        this.role = role;
        this.joinedAt = joinedAt;
    }
}
