package io.github.tandemsolver.service.internal.store;

import io.github.tandemsolver.service.internal.store.Database.Sql;

/** The size of the embedded database's file, and the share of it that is in use. */
record H2File(double bytes, double usedShare) {
    private static final double SMALL = 16 << 20;
    private static final double SPARSE = 0.25;

    static H2File of(Database database) {
        return new H2File(
                figure(database, "FILE_SIZE"),
                figure(database, "FILL_RATE") / 100 * figure(database, "CHUNKS_FILL_RATE") / 100);
    }

    boolean isSparse() {
        return bytes > SMALL && usedShare < SPARSE;
    }

    private static double figure(Database database, String name) {
        return database.read(
                        Sql.of(
                                "SELECT setting_value FROM information_schema.settings WHERE setting_name = ?",
                                "info." + name),
                        row -> row.getDouble(1))
                .get(0);
    }
}
