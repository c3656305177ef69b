package dev.gatehouse.kit.rest;

import dev.gatehouse.runtime.input.Fields;

/** A public route's JSON body. Any field may be null until {@link Fields} has checked it. */
public interface RequestBody {}
