package io.github.tandemsolver.engine.api;

/**
 * A stop's part in a group of related stops. A relation binds those of its stops that are served, and forces none to be.
 *
 * @param rule {@link Rule#SAME_ROUTE}, {@link Rule#IN_SEQUENCE} or {@link Rule#IN_DIRECT_SEQUENCE}
 * @param group a name, which stops share under the same rule to be related
 * @param rank the stop's place in a sequence; zero under {@code SAME_ROUTE}
 */
public record Relation(Rule rule, String group, int rank) {
    public boolean isWith(Relation other) {
        return rule == other.rule && group.equals(other.group);
    }
}
