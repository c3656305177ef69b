package dev.gatehouse.contract.text;

/** A value that breaks its type's rule. The body reader puts the field's name before the message. */
public final class InvalidValue extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidValue(String problem) {
        super(problem);
    }
}
