package dev.gatehouse.system;

import dev.gatehouse.system.support.Late;
import dev.gatehouse.system.support.SideBySide;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Runs every system test, in three parts that do not overlap. A test runs alone and in the first part, unless it is
 * {@link SideBySide} or {@link Late}.
 */
@Suite
@SelectClasses({WholeSuite.OneByOne.class, WholeSuite.Together.class, WholeSuite.Last.class})
class WholeSuite {
    @Part
    @ExcludeTags({"side-by-side & !alone", "late"})
    static class OneByOne {}

    /** The pool may not grow when a test waits, or a slow machine would get more requests than it can answer in time. */
    @Part
    @IncludeTags("side-by-side & !alone & !late")
    @ConfigurationParameter(key = "junit.jupiter.execution.parallel.mode.default", value = "concurrent")
    @ConfigurationParameter(key = "junit.jupiter.execution.parallel.config.fixed.max-pool-size", value = "4")
    static class Together {}

    @Part
    @IncludeTags("late")
    static class Last {}

    @Suite
    @SelectPackages("dev.gatehouse.system")
    @IncludeClassNamePatterns(".*IT")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Part {}
}
