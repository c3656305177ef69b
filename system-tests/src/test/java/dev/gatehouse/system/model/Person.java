package dev.gatehouse.system.model;

import java.util.List;

/** The users of a run. Each run gives them fresh user ids, so that its choices depend on the seed alone. */
enum Person {
    ANN,
    BEN,
    CAT,
    DAN,
    EVE,
    FAY,
    GUS,
    /** A platform admin. Like the back end, it never joins a workspace. */
    ROOT,
    /** A platform service. */
    BACKEND,
    /** Makes no request and is never added, so stays unknown. */
    STRANGER;

    static final List<Person> USERS = List.of(ANN, BEN, CAT, DAN, EVE, FAY, GUS);

    boolean hasPlatformRole() {
        return this == ROOT || this == BACKEND;
    }
}
