package io.github.tandemsolver.formats.internal.sheet;

/** What is wrong with a value. Whoever catches it knows the cell. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Follows "The value (...)". */
    final String fault;

    final String remedy;

    BadValue(String fault, String remedy) {
        super(fault, null, false, false);
        this.fault = fault;
        this.remedy = remedy;
    }
}
