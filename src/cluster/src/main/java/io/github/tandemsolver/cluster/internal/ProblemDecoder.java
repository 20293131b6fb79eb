package io.github.tandemsolver.cluster.internal;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a problem through the public builders, so that it passes the same checks as any other. */
final class ProblemDecoder {
    private final Decoder in;

    private ProblemDecoder(Decoder in) {
        this.in = in;
    }

    static Problem decode(byte[] message) {
        return new ProblemDecoder(Decoder.inflating(message).expect(Kind.PROBLEM)).problem();
    }

    private Problem problem() {
        List<Matrix> matrices = in.list(this::matrix);
        List<Travel> travels = in.list(() -> {
            Travel travel = Travel.of(in.oneOf(matrices)).withDistances(in.oneOf(matrices));
            return in.flag() ? travel.withCosts(in.oneOf(matrices)) : travel;
        });
        return Problem.builder()
                .vehicles(in.list(() -> vehicle(travels)))
                .requests(in.list(this::request))
                .objective(Objective.valueOf(in.text()))
                .build();
    }

    private Matrix matrix() {
        int size = in.upTo(Matrix.MAX_SIZE);
        boolean symmetric = in.flag();
        in.requireRoomFor(ProblemEncoder.entries(size, symmetric));
        if (!symmetric) {
            return Matrix.of(size, (from, to) -> in.number());
        }
        long[][] rows = new long[size][];
        for (int from = 0; from < size; from++) {
            rows[from] = new long[from + 1];
            Arrays.setAll(rows[from], to -> in.number());
        }
        return Matrix.of(size, (from, to) -> to > from ? rows[to][from] : rows[from][to]);
    }

    private Vehicle vehicle(List<Travel> travels) {
        Vehicle.Builder vehicle = Vehicle.builder(in.text(), in.oneOf(travels))
                .start(in.natural() - 1)
                .end(in.natural() - 1)
                .shift(in.number(), in.number())
                .capacity(amount())
                .skills(skills())
                .type(in.text())
                .speedFactor(Double.longBitsToDouble(in.number()))
                .fixedCost(in.number())
                .costPerTravelTime(in.number())
                .costPerDistance(in.number())
                .costPerWorkTime(in.number());
        in.repeat(() -> vehicle.limit(Rule.valueOf(in.text()), in.number()));
        in.repeat(() -> {
            Break.Builder rest = Break.lasting(in.text(), in.number()).maxLoad(amount());
            in.repeat(() -> rest.window(in.number(), in.number()));
            in.repeat(() -> rest.description(in.text()));
            vehicle.addBreak(rest.build());
        });
        in.repeat(() -> vehicle.description(in.text()));
        vehicle.costPerDutyTime(in.number())
                .overtime(in.number(), in.number())
                .costPerLongestDuty(in.number())
                .lastInFirstOut(in.flag());
        in.repeat(() -> vehicle.addReload(stop()));
        int pinnedLegs = in.natural();
        Map<Integer, String> pinnedReloads = new HashMap<>();
        in.repeat(() -> pinnedReloads.put(in.natural(), in.text()));
        return vehicle.pinReloads(pinnedLegs, pinnedReloads).build();
    }

    private Request request() {
        Request.Builder request = in.flag()
                ? Request.pair(stop(), stop()).amount(amount()).maxRideTime(in.number())
                : Request.single(stop()).picksUp(amount()).delivers(amount()).releaseTime(in.number());
        request.skills(skills()).priority(in.natural());
        if (in.flag()) {
            request.prize(in.number());
        }
        in.repeat(() -> request.cargo(in.text()));
        return request.apartFrom(skills()).build();
    }

    private Stop.Builder stop() {
        Stop.Builder stop = Stop.at(in.text(), in.natural()).setup(in.number()).service(in.number());
        in.repeat(() -> {
            String type = in.text();
            stop.setup(type, in.number()).service(type, in.number());
        });
        in.repeat(() -> stop.window(in.number(), in.number()));
        stop.safetyMargin(in.number());
        StopFields.name(stop, Stop.Kind.valueOf(in.text()));
        in.repeat(() -> stop.description(in.text()));
        if (in.flag()) {
            stop.due(in.number(), Double.longBitsToDouble(in.number()));
        }
        in.repeat(() -> {
            Rule rule = Rule.valueOf(in.text());
            String group = in.text();
            int rank = in.natural();
            switch (rule) {
                case IN_SEQUENCE -> stop.inSequence(group, rank);
                case IN_DIRECT_SEQUENCE -> stop.inDirectSequence(group, rank);
                default -> stop.sameRoute(group);
            }
        });
        return stop;
    }

    private long[] amount() {
        return in.list(in::number).stream().mapToLong(Long::longValue).toArray();
    }

    private String[] skills() {
        return in.list(in::text).toArray(String[]::new);
    }
}
