package dev.gatehouse.system.plans;

import java.sql.SQLException;
import java.util.List;

/** What the tables hold, and PostgreSQL knows of them, when a plan is made. */
enum Statistics {
    NEVER_ANALYZED,
    EMPTY,
    /** A restore makes the indexes in another order, and that order settles a tie between them. */
    EMPTY_AFTER_A_RESTORE,
    FORTY_WORKSPACES_OF_TWO(Shape.pairs(40)),
    MANY_TINY_WORKSPACES(Shape.pairs(Shape.MANY / 2)),
    ONE_HUGE_WORKSPACE(Shape.HUGE_WORKSPACE),
    ONE_USER_IN_VERY_MANY(Shape.USER_IN_MANY);

    /** What the tables hold at least when the plan is used. */
    private static final List<Shape> LARGE =
            List.of(Shape.HUGE_WORKSPACE, Shape.MANY_CHANNELS, Shape.USER_IN_MANY, Shape.ONE_ROW);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Shape> shapes;

    Statistics(Shape... shapes) {
        this.shapes = List.of(shapes);
    }

    void bringAbout(TableCopies tables) throws SQLException {
        for (Shape shape : shapes) {
            tables.fill(shape);
        }
        if (this != NEVER_ANALYZED) {
            tables.analyze();
        }
    }

    /** Makes the tables large, and leaves the statistics and the plans as they are. */
    void outgrow(TableCopies tables) throws SQLException {
        for (Shape shape : LARGE) {
            if (!shapes.contains(shape)) {
                tables.fill(shape);
            }
        }
    }
}
