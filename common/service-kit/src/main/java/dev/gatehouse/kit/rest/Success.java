package dev.gatehouse.kit.rest;

public record Success(boolean success) {
    public static final Success OK = new Success(true);
}
