package io.github.tandemsolver.electricformats.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.internal.model.Journey;
import io.github.tandemsolver.electric.internal.model.Transfer;
import java.math.BigDecimal;
import java.util.List;

/** A plan as its file and its page have it, in the units of its instance. Vehicles and tours count from one. */
public record PlanDocument(
        String format,
        int version,
        Totals summary,
        List<Tour> tours,
        List<Handover> transfers,
        List<Unserved> unserved) {
    static final String FORMAT = "tandem-electric-plan";
    static final int VERSION = 1;

    public static PlanDocument of(ScaledProblem scaled, ElectricPlan plan) {
        List<Journey> journeys = Journey.allOf(plan.problem(), plan.tours());
        return new PlanDocument(
                FORMAT,
                VERSION,
                Totals.of(scaled, plan),
                journeys.stream().map(journey -> tour(scaled, journey)).toList(),
                Transfer.among(journeys).stream()
                        .map(transfer -> new Handover(
                                transfer.request().id(),
                                journeys.indexOf(transfer.from()) + 1,
                                journeys.indexOf(transfer.to()) + 1))
                        .toList(),
                plan.whyUnserved().entrySet().stream()
                        .map(entry -> new Unserved(entry.getKey().id(), entry.getValue()))
                        .toList());
    }

    public String json() {
        try {
            return JsonMapper.builder()
                            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                            .build()
                            .writerWithDefaultPrettyPrinter()
                            .writeValueAsString(this)
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Tour tour(ScaledProblem scaled, Journey journey) {
        Scale time = scaled.time();
        return new Tour(
                journey.vehicle() + 1,
                time.decimal(journey.start()),
                time.decimal(journey.end),
                time.decimal(journey.recharged),
                scaled.distance().decimal(journey.distance),
                journey.initialLoad,
                journey.calls.stream()
                        .map(call -> new Visit(
                                call.stop().isPickup() ? "pickup" : "delivery",
                                call.stop().request().id(),
                                time.decimal(call.arrival()),
                                call.load()))
                        .toList());
    }

    public record Totals(int vehicles, int tours, int transfers, int unserved, BigDecimal distance) {
        public static Totals of(ScaledProblem scaled, ElectricPlan plan) {
            return new Totals(
                    plan.usedVehicles(),
                    plan.tours().size(),
                    plan.transferred().size(),
                    plan.unserved().size(),
                    scaled.distance().decimal(plan.distance()));
        }
    }

    public record Tour(
            int vehicle,
            BigDecimal start,
            BigDecimal end,
            BigDecimal recharged,
            BigDecimal distance,
            long load,
            List<Visit> stops) {}

    public record Visit(String type, String request, BigDecimal arrival, long load) {}

    public record Handover(String request, int from, int to) {}

    public record Unserved(String request, String reason) {}
}
