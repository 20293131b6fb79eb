package io.github.tandemsolver.cli;

/** What the command's exit status means. */
final class ExitCode {
    static final int OK = 0;
    static final int VIOLATION = 1;
    static final int BAD_INPUT = 2;
    static final int UNSERVED = 3;
    /** A fault of Tandem's own; sysexits.h calls it EX_SOFTWARE. */
    static final int INTERNAL_ERROR = 70;
    /** What the JVM itself exits with after Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitCode() {}
}
