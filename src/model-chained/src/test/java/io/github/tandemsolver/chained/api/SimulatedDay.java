package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.model.api.PlanChange;
import io.github.tandemsolver.model.api.ProgressReport;
import io.github.tandemsolver.model.api.Reassignment;
import io.github.tandemsolver.model.api.StopId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded day of 100 orders, with progress, delays, new and cancelled orders and a breakdown. Times are seconds. */
final class SimulatedDay {
    private static final long HOUR = 3600;
    private static final long START = 8 * HOUR;
    private static final long TICK = 20 * 60;
    private static final int MORNING_ORDERS = 80;
    private static final int ORDERS = 100;

    /** For each added order, how many other stops went to another vehicle. */
    final List<Integer> moves = new ArrayList<>();

    Plan plan;
    int lateStops;

    private final long seed;
    private final RandomGenerator random;
    private final Travel roads;
    private final Map<String, SimulatedVan> vans = new LinkedHashMap<>();
    private final Set<String> orders = new HashSet<>();
    private int created;
    private long now = 7 * HOUR;

    SimulatedDay(long seed, boolean pricesMoves) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        int[] at = random.ints(2 * (2 * ORDERS + 1), -900, 900).toArray();
        at[0] = 0;
        at[1] = 0;
        roads = Travel.of(Matrix.of(
                at.length / 2, (a, b) -> Math.abs(at[2 * a] - at[2 * b]) + Math.abs(at[2 * a + 1] - at[2 * b + 1])));
        Problem.Builder morning = Problem.builder().objective(Objective.COST);
        for (int i = 0; i < 9; i++) {
            Vehicle.Builder van = Vehicle.builder("v" + i, roads)
                    .depot(0)
                    .capacity(40)
                    .shift(START, 18 * HOUR)
                    .fixedCost(1_800);
            Vehicle built = (i % 3 == 0 ? van.addReload(Stop.at("depot", 0).service(600)) : van).build();
            morning.vehicle(built);
            vans.put(built.id(), new SimulatedVan(built, this::delayAt));
        }
        for (int i = 0; i < MORNING_ORDERS; i++) {
            morning.request(newOrder(START));
        }
        Plan empty = Plan.empty(morning.build());
        plan = searched(pricesMoves ? empty : PlanChange.priceMoves(0).applyTo(empty), 30);
    }

    SimulatedDay run() {
        long breakdown = START + (6 + random.nextInt(6)) * TICK;
        for (long tick = START + TICK;
                created < ORDERS
                        || plan.routes().stream()
                                .anyMatch(
                                        route -> route.pinned() < route.stops().size());
                tick += TICK) {
            driveUntil(tick);
            if (created < ORDERS) {
                add(newOrder(now));
            }
            int victim = random.nextInt(MORNING_ORDERS);
            if (random.nextInt(5) == 0) {
                cancel("to" + victim);
            }
            if (now == breakdown) {
                breakDownBusiest();
            }
        }
        lateStops = plan.routes().stream()
                .mapToInt(route -> route.schedule().delays().size())
                .sum();
        assertThat(plan.routes())
                .allMatch(route -> route.schedule().doneCalls() == route.stops().size());
        return this;
    }

    private void driveUntil(long tick) {
        Map<String, Route> routes = plan.routes().stream()
                .collect(Collectors.toMap(route -> route.vehicle().id(), route -> route));
        vans.values().forEach(van -> van.driveUntil(tick, now, routes.get(van.id)));
        now = tick;
        ProgressReport[] reports = vans.values().stream()
                .filter(van -> van.departure >= 0 && !van.isBroken)
                .map(van -> van.report(now))
                .toArray(ProgressReport[]::new);
        PlanChange all = PlanChange.reportProgress(reports);
        // On every other day the reports come in one by one.
        PlanChange each = Stream.of(reports).map(PlanChange::reportProgress).reduce(same -> same, PlanChange::andThen);
        publish((seed % 2 == 0 ? all : each).andThen(PlanChange.advanceClock(now)), 1);
    }

    private void add(Request order) {
        Plan before = plan;
        publish(PlanChange.addRequest(order).at(now), 2);
        moves.add(Reassignment.between(before, plan).size());
    }

    private void cancel(String id) {
        Optional<Stop> open = plan.problem().stops().stream()
                .filter(stop -> stop.id().equals(id)
                        && plan.routes().stream()
                                .noneMatch(route -> route.stops()
                                        .subList(0, route.pinned())
                                        .contains(stop.request().first())))
                .findAny();
        if (open.isPresent()) {
            open.get().request().stops().forEach(stop -> orders.remove(stop.id()));
            vans.values().stream()
                    .filter(van -> van.goods.containsKey(id))
                    .forEach(van -> van.goods.put("cancelled " + id, van.goods.remove(id)));
            publish(PlanChange.cancelRequest(StopId.of(open.get())).at(now), 1);
        }
    }

    private void breakDownBusiest() {
        SimulatedVan van = Collections.max(vans.values(), Comparator.comparingInt(each -> each.goods.size()));
        van.isBroken = true;
        publish(PlanChange.breakDown(van.id), 3);
        for (String order : van.goods.keySet()) {
            assertThat(order.startsWith("c")
                            || plan.problem().requests().stream()
                                    .anyMatch(request -> request.last().id().equals(order)
                                            && request.isPair()
                                            && request.first().location() == van.location))
                    .as("%s is fetched from where the van stands", order)
                    .isTrue();
        }
    }

    private void publish(PlanChange change, int slices) {
        plan = change.applyTo(plan);
        PlanReplay.assertDrivable(plan, now, vans.values(), orders);
        plan = searched(plan, slices);
        PlanReplay.assertDrivable(plan, now, vans.values(), orders);
    }

    private Plan searched(Plan start, int slices) {
        try (Search<Solution> search = new SearchSettings(Settings.NONE).start(start, seed)) {
            search.advance(slices * Search.SLICE / 3);
            return search.best().toPlan();
        }
    }

    private Request newOrder(long from) {
        int number = created++;
        long open = from + random.nextLong(Math.max(HOUR, 14 * HOUR - from));
        Stop.Builder last = Stop.at("to" + number, 1 + 2 * number).service(240).window(open, open + 3 * HOUR);
        long amount = 1L + random.nextInt(5);
        int kind = random.nextInt(from == START ? 10 : 6);
        Request order = kind < 3
                ? Request.pair(Stop.at("from" + number, 2 + 2 * number).service(180), last)
                        .amount(amount)
                        .build()
                : kind < 5
                        ? Request.single(last).picksUp(amount).build()
                        : Request.single(last).delivers(amount).build();
        order.stops().forEach(stop -> orders.add(stop.id()));
        return order;
    }

    /** The same for a stop whichever van makes it, so that two runs of a day meet the same delays. */
    private long delayAt(Stop stop) {
        RandomGenerator luck = new SplittableRandom(seed * 1_000 + stop.id().hashCode());
        return luck.nextInt(25) == 0 ? HOUR / 2 + luck.nextInt(1_800) : luck.nextInt(120);
    }
}
