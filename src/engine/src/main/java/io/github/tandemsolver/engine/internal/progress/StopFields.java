package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stop's fields, to build a changed copy from or to store. Their names are a stored format. */
public final class StopFields {
    public String id = "";
    public Stop.@Nullable Kind namedKind;
    public int location;
    public List<TimeWindow> windows = List.of();
    public long safetyMargin;
    public long setup;
    public long service;
    public Map<String, Long> setupByType = Map.of();
    public Map<String, Long> serviceByType = Map.of();
    public long due = Request.NO_LIMIT;
    public double costPerLateTime;
    public List<Relation> relations = List.of();
    public @Nullable String description;

    public static StopFields of(Stop stop) {
        StopFields fields = new StopFields();
        fields.id = stop.id();
        fields.namedKind = namedKindOf(stop);
        fields.location = stop.location();
        fields.windows = stop.windowsWithoutMargin();
        fields.safetyMargin = stop.safetyMargin();
        StopCarrier.WorkTimes work = ((StopCarrier<?>) stop).workTimes();
        fields.setup = work.setup();
        fields.service = work.service();
        fields.setupByType = work.setupByType();
        fields.serviceByType = work.serviceByType();
        fields.due = stop.due();
        fields.costPerLateTime = stop.costPerLateTime();
        fields.relations = stop.relations();
        fields.description = stop.description();
        return fields;
    }

    /** The kind that goes with the stop's id, in changes and in plans. */
    public static Stop.Kind namedKindOf(Stop stop) {
        return ((StopCarrier<Stop.Kind>) stop).namedKind();
    }

    public static void name(Stop.Builder stop, Stop.Kind kind) {
        ((StopCarrier.Naming<Stop.Kind>) stop).nameAs(kind);
    }

    public Stop.Builder toBuilder() {
        Stop.Builder stop = Stop.at(id, location)
                .safetyMargin(safetyMargin)
                .setup(setup)
                .service(service)
                .due(due, costPerLateTime);
        windows.forEach(window -> stop.window(window.open(), window.close()));
        setupByType.forEach(stop::setup);
        serviceByType.forEach(stop::service);
        for (Relation relation : relations) {
            switch (relation.rule()) {
                case IN_SEQUENCE -> stop.inSequence(relation.group(), relation.rank());
                case IN_DIRECT_SEQUENCE -> stop.inDirectSequence(relation.group(), relation.rank());
                default -> stop.sameRoute(relation.group());
            }
        }
        Optional.ofNullable(namedKind).ifPresent(kind -> name(stop, kind));
        Optional.ofNullable(description).ifPresent(stop::description);
        return stop;
    }
}
