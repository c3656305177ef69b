package dev.gatehouse.system.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Lets a test, or each test of a class, run beside others. Such a test sends light requests about its own users and
 * workspaces. It starts and stops no process, holds no lock, and counts nothing that others add to.
 */
@Tag("side-by-side")
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface SideBySide {}
