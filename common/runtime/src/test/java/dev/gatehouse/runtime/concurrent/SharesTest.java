package dev.gatehouse.runtime.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharesTest {
    private final Shares<String> shares = new Shares<>(5);

    @Test
    void aHolderIsBoundByTheirShareAndAllByTheTotal() {
        assertThat(shares.tryTake("alice", 3, 3)).isTrue();
        assertThat(shares.tryTake("alice", 1, 3)).isFalse();
        assertThat(shares.tryTake("bob", 3, Shares.ALL)).isFalse();
        assertThat(shares.tryTake("bob", 2, Shares.ALL)).isTrue();
        shares.release("alice", 3);
        assertThat(shares.held()).isEqualTo(2);
    }

    @Test
    void aClaimIsGivenBackOnce() {
        Runnable first = shares.claim("alice", 2).orElseThrow();
        assertThat(shares.claim("alice", 2)).isPresent();
        assertThat(shares.claim("alice", 2)).isEmpty();
        first.run();
        first.run();
        assertThat(shares.heldBy("alice")).isOne();
    }
}
