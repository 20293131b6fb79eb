package org.acme.dispatch;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.RouteWriter;
import io.github.tandemsolver.phase.api.RoutingSolution;
import java.util.ArrayList;
import java.util.List;

/** A day's work. All that Tandem asks of it are the last two methods. */
@PlanningSolution
public final class Dispatch implements RoutingSolution<Dispatch> {
    private List<Place> places;
    private List<Parcel> parcels;
    private boolean steeredByRule = true;

    @PlanningEntityCollectionProperty
    private List<Van> vans;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<Call> calls = new ArrayList<>();

    @PlanningScore
    private HardMediumSoftLongScore score;

    Dispatch() {}

    public Dispatch(List<Place> places, List<Van> vans, List<Parcel> parcels) {
        this.places = places;
        this.vans = vans;
        this.parcels = parcels;
        for (Parcel parcel : parcels) {
            calls.add(new Call(parcel, true));
            calls.add(new Call(parcel, false));
        }
    }

    public List<Place> getPlaces() {
        return places;
    }

    public List<Parcel> getParcels() {
        return parcels;
    }

    public List<Van> getVans() {
        return vans;
    }

    public List<Call> getCalls() {
        return calls;
    }

    public HardMediumSoftLongScore getScore() {
        return score;
    }

    public boolean isSteeredByRule() {
        return steeredByRule;
    }

    /** Whether the search is told of the cargo rule. If not, it learns of it from the score alone. */
    public void setSteeredByRule(boolean steeredByRule) {
        this.steeredByRule = steeredByRule;
    }

    @Override
    public Plan toPlan() {
        return TandemBinding.routes(this).read(TandemBinding.problem(this));
    }

    @Override
    public void write(Plan plan, RouteWriter writer) {
        TandemBinding.routes(this).write(plan, writer);
    }
}
