package io.github.tandemsolver.cluster.internal;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.RouteCost;
import io.github.tandemsolver.engine.api.RouteRule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.rule.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a problem, compressed, in the order in which {@link ProblemDecoder} reads it. */
final class ProblemEncoder {
    /** Of all matrices together. Even at nine bytes each they fit what a {@link Decoder} inflates. */
    static final long MOST_ENTRIES = 110_000_000;

    private final Encoder out = new Encoder(Kind.PROBLEM);
    private final List<Vehicle> oneOfEachType;

    private ProblemEncoder(Problem problem) {
        Map<String, Vehicle> byType = new HashMap<>();
        problem.vehicles().forEach(vehicle -> byType.putIfAbsent(vehicle.type(), vehicle));
        oneOfEachType = List.copyOf(byType.values());
    }

    /** What of the problem cannot be sent, as the subject of a sentence. */
    static Optional<String> obstacle(Problem problem, long mostEntries) {
        if (!problem.vehicles().stream()
                .allMatch(vehicle -> vehicle.rule().equals(RouteRule.NONE)
                        && vehicle.extraCost().equals(RouteCost.NONE))) {
            return Optional.of("A RouteRule or RouteCost");
        }
        if (!Commitments.of(problem).equals(Commitments.NONE)) {
            return Optional.of("A day that is under way");
        }
        long entries = matricesOf(problem).stream()
                .mapToLong(matrix -> entries(matrix.size(), matrix.isSymmetric()))
                .sum();
        return entries > mostEntries
                ? Optional.of("Matrices with more than %d entries (%d)".formatted(mostEntries, entries))
                : Optional.empty();
    }

    /** Of a symmetric matrix only the lower triangle is sent. */
    static long entries(long size, boolean symmetric) {
        return symmetric ? size * (size + 1) / 2 : size * size;
    }

    static byte[] encode(Problem problem) {
        return new ProblemEncoder(problem).problem(problem);
    }

    private byte[] problem(Problem problem) {
        List<Travel> travels =
                problem.vehicles().stream().map(Vehicle::travel).distinct().toList();
        List<Matrix> matrices = matricesOf(problem);
        out.list(matrices, this::matrix);
        out.list(travels, travel -> {
            out.number(matrices.indexOf(travel.durations())).number(matrices.indexOf(travel.distances()));
            if (out.flag(travel.costs() != null)) {
                out.number(matrices.indexOf(travel.costs()));
            }
        });
        out.list(problem.vehicles(), vehicle -> vehicle(vehicle, travels));
        out.list(problem.requests(), this::request);
        return out.text(problem.objective().name()).deflated();
    }

    private static List<Matrix> matricesOf(Problem problem) {
        return problem.vehicles().stream()
                .map(Vehicle::travel)
                .flatMap(travel -> Stream.concat(
                        Stream.of(travel.durations(), travel.distances()), Stream.ofNullable(travel.costs())))
                .distinct()
                .toList();
    }

    private void matrix(Matrix matrix) {
        boolean symmetric = out.number(matrix.size()).flag(matrix.isSymmetric());
        for (int from = 0; from < matrix.size(); from++) {
            for (int to = 0; to < (symmetric ? from + 1 : matrix.size()); to++) {
                out.number(matrix.isDrivable(from, to) ? matrix.get(from, to) : Matrix.UNDRIVABLE);
            }
        }
    }

    private void vehicle(Vehicle vehicle, List<Travel> travels) {
        out.text(vehicle.id())
                .number(travels.indexOf(vehicle.travel()))
                .number(vehicle.start() + 1L)
                .number(vehicle.end() + 1L);
        window(vehicle.shift());
        amount(vehicle.capacity());
        skills(vehicle.skills());
        out.text(vehicle.type())
                .number(Double.doubleToLongBits(vehicle.speedFactor()))
                .number(vehicle.fixedCost())
                .number(vehicle.costPerTravelTime())
                .number(vehicle.costPerDistance())
                .number(vehicle.costPerWorkTime());
        out.list(
                Rules.LIMITS.stream().filter(rule -> rule.appliesTo(vehicle)).toList(),
                rule -> out.text(rule.id.name()).number(vehicle.limit(rule.id)));
        out.list(vehicle.breaks(), rest -> {
            out.text(rest.id()).number(rest.duration());
            amount(rest.maxLoad());
            out.list(rest.windows(), this::window);
            out.optionalText(rest.description());
        });
        out.optionalText(vehicle.description());
        out.number(vehicle.costPerDutyTime())
                .number(vehicle.overtimeAfter())
                .number(vehicle.costPerOvertime())
                .number(vehicle.costPerLongestDuty())
                .flag(vehicle.isLastInFirstOut());
        out.list(vehicle.reloads(), this::stop);
        out.number(vehicle.pinnedLegs());
        out.list(
                List.copyOf(new TreeMap<>(vehicle.pinnedReloads()).entrySet()),
                reload -> out.number(reload.getKey()).text(reload.getValue()));
    }

    private void request(Request request) {
        out.flag(request.isPair());
        request.stops().forEach(this::stop);
        amount(request.pickedUp());
        if (request.isPair()) {
            out.number(request.maxRideTime());
        } else {
            amount(request.delivered());
            out.number(request.releaseTime());
        }
        skills(request.skills());
        out.number(request.priority());
        if (out.flag(request.isOptional())) {
            out.number(request.prize());
        }
        out.optionalText(request.cargo());
        skills(request.apartFrom());
    }

    /** Has the first type's times, then those of the types that differ. */
    private void stop(Stop stop) {
        Vehicle usual = oneOfEachType.get(0);
        out.text(stop.id()).number(stop.location()).number(stop.setup(usual)).number(stop.service(usual));
        out.list(
                oneOfEachType.stream()
                        .filter(other ->
                                stop.setup(other) != stop.setup(usual) || stop.service(other) != stop.service(usual))
                        .toList(),
                other -> out.text(other.type()).number(stop.setup(other)).number(stop.service(other)));
        out.list(stop.windowsWithoutMargin(), this::window);
        out.number(stop.safetyMargin()).text(StopFields.namedKindOf(stop).name());
        out.optionalText(stop.description());
        if (out.flag(stop.due() != Request.NO_LIMIT || stop.costPerLateTime() > 0)) {
            out.number(stop.due()).number(Double.doubleToLongBits(stop.costPerLateTime()));
        }
        out.list(
                stop.relations(),
                relation ->
                        out.text(relation.rule().name()).text(relation.group()).number(relation.rank()));
    }

    private void window(TimeWindow window) {
        out.number(window.open()).number(window.close());
    }

    private void amount(Amount amount) {
        out.list(IntStream.range(0, amount.dimensions()).mapToObj(amount::get).toList(), out::number);
    }

    private void skills(Set<String> skills) {
        out.list(skills.stream().sorted().toList(), out::text);
    }
}
