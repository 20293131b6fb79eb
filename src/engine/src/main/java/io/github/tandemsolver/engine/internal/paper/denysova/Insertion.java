package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import java.util.Arrays;

/** The ways to serve the unserved requests. Each request goes to its cheapest place; they differ in who goes next. */
enum Insertion implements PlanOperator {
    /** In random order. */
    CHEAPEST(0),
    /** A random half in random order, then the rest by regret, which matters most once places are scarce. */
    BLEND(0.5),
    /** Always the request that would lose most by having to take its second-best route. */
    REGRET(1);

    private final double portionByRegret;

    Insertion(double portionByRegret) {
        this.portionByRegret = portionByRegret;
    }

    @Override
    public void apply(OperatorContext context) {
        int[] pool = DraftEdits.shuffledPool(context).toArray();
        int inOrder = (int) ((1 - portionByRegret) * pool.length);
        inOrder(context, Arrays.copyOf(pool, inOrder));
        context.regret.insertAll(Arrays.copyOfRange(pool, inOrder, pool.length), 1, Inserter.WHOLE_FLEET);
    }

    static void inOrder(OperatorContext context, int[] requests) {
        for (int request : requests) {
            context.inserter.insert(request, Inserter.WHOLE_FLEET);
        }
    }
}
