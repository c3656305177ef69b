package dev.gatehouse.system.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Runs a class alone and after the ordinary ones, because it leaves the stack recovering or needs their results. */
@Tag("late")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Late {}
