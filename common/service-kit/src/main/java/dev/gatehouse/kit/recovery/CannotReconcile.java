package dev.gatehouse.kit.recovery;

/** A failure that one sentence explains to the operator. */
final class CannotReconcile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotReconcile(String sentence) {
        super(sentence);
    }
}
