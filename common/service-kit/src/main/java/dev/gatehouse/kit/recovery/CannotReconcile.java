package dev.gatehouse.kit.recovery;

/** Stops {@code reconcile} with a message for the operator, which is printed without a stack trace. */
final class CannotReconcile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotReconcile(String sentence) {
        super(sentence);
    }
}
