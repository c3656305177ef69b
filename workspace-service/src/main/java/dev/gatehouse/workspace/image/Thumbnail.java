package dev.gatehouse.workspace.image;

/** An encoded icon. */
@SuppressWarnings("ArrayRecordComponent") // Thumbnails are never compared, and copying the bytes is wasteful.
public record Thumbnail(String contentType, byte[] bytes) {}
