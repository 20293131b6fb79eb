package io.github.tandemsolver.engine.internal.run;

/** The temperatures of one run of annealing. */
public interface TemperatureSchedule {
    /** To be asked before each batch of iterations. */
    double temperature();

    boolean isOver();
}
