package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import java.util.Arrays;

/** Empties random vehicles and places their requests again. The three algorithms' mutations differ in how many and how. */
record VehicleRemoval(int count, PlanOperator insertion) implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        IntList vehicles = IntList.of(context.draft.used().toArray());
        vehicles.shuffle(context.random);
        Arrays.stream(vehicles.toArray()).limit(count).forEach(context.draft::clear);
        insertion.apply(context);
    }
}
