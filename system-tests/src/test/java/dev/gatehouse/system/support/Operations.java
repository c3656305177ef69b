package dev.gatehouse.system.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test of an operator's procedure. Each starts many JVMs, so plain {@code mvn verify} leaves them to CI. */
@EnabledIfSystemProperty(named = "gatehouse.operations", matches = "true")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Operations {}
