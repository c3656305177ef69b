package dev.gatehouse.contract.text;

/** Thrown for a value that its type does not allow. {@code JsonBodies} puts the field's name before the message. */
public final class InvalidValue extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidValue(String problem) {
        super(problem);
    }
}
