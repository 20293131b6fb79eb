package io.github.tandemsolver.engine.internal.annealing;

/** Whether annealing may pass through plans that leave requests out. Those cost their {@link UnservedPenalties}. */
public enum UnservedAllowance {
    NONE,
    ANY
}
