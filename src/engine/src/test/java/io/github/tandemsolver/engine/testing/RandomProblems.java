package io.github.tandemsolver.engine.testing;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded problems for property tests. */
public final class RandomProblems {
    private final RandomGenerator random;
    private final int locations;
    private final int horizon;
    private final int dimensions;
    private final boolean hasOwnRules;
    private final boolean hasUndrivableLegs;

    private RandomProblems(long seed, int stops) {
        random = new SplittableRandom(seed);
        locations = 2 + random.nextInt(stops + 1);
        horizon = 120 + 10 * stops;
        dimensions = random.nextInt(3);
        hasOwnRules = seed % 5 == 4;
        hasUndrivableLegs = seed % 4 == 3;
    }

    /** Every rule at random, on asymmetric matrices that break the triangle inequality. */
    public static Problem mixed(long seed, int stops, int vehicles) {
        RandomProblems source = new RandomProblems(seed, stops);
        List<Travel> profiles = List.of(source.travel(), source.travel());
        Problem.Builder problem =
                Problem.builder().objective(List.of(Objective.values()).get(source.random.nextInt(3)));
        for (int i = 0; i < vehicles; i++) {
            problem.vehicle(source.vehicle("v" + i, profiles.get(source.sometimes(3) ? 1 : 0)));
        }
        for (int used = 0; used < stops; ) {
            Request request = source.request(used, used + 2 <= stops && !source.sometimes(3));
            used += request.stops().size();
            problem.request(request);
        }
        return problem.build();
    }

    /** One depot, like vans and one window a stop, on city blocks. Every request can be served. */
    public static Problem plain(long seed, int pairs, int singles) {
        RandomGenerator random = new SplittableRandom(seed);
        int size = 1 + 2 * pairs + singles;
        int[] x = random.ints(size, 0, 50).toArray();
        int[] y = random.ints(size, 0, 50).toArray();
        Travel travel = Travel.of(Matrix.of(size, (a, b) -> Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b])));
        Problem.Builder problem = Problem.builder();
        for (int i = 0; i < pairs + singles; i++) {
            problem.vehicle(Vehicle.builder("v" + i, travel)
                    .depot(0)
                    .capacity(30)
                    .shift(0, 800)
                    .build());
            int open = random.nextInt(400);
            Stop.Builder first = Stop.at("a" + i, 1 + i)
                    .window(open, open + 100 + random.nextInt(60))
                    .service(5);
            problem.request(
                    i < pairs
                            ? Request.pair(
                                            first,
                                            Stop.at("b" + i, 1 + pairs + singles + i)
                                                    .window(open + 50, open + 270)
                                                    .service(5))
                                    .amount(1 + random.nextInt(20))
                                    .build()
                            : Request.single(first)
                                    .delivers(random.nextInt(10))
                                    .picksUp(random.nextInt(10))
                                    .build());
        }
        return problem.build();
    }

    /** Whole requests in order, but otherwise with no regard for the rules. */
    public static Plan anyPlan(Problem problem, RandomGenerator random) {
        List<List<Stop>> routes = problem.vehicles().stream()
                .<List<Stop>>map(vehicle -> new ArrayList<>())
                .toList();
        for (Request request : problem.requests()) {
            int vehicle = random.nextInt(routes.size() + 1);
            int after = -1;
            for (int i = 0; vehicle < routes.size() && i < request.stops().size(); i++) {
                after = random.nextInt(after + 1, routes.get(vehicle).size() + 1);
                routes.get(vehicle).add(after, request.stops().get(i));
            }
        }
        return Plan.of(
                problem,
                IntStream.range(0, routes.size())
                        .mapToObj(i -> Route.of(problem.vehicles().get(i), routes.get(i)))
                        .toList());
    }

    /** Only some leading stops of a random plan's valid routes, pinned. */
    public static Plan pinnedStart(Problem problem, RandomGenerator random) {
        List<Route> routes = new ArrayList<>();
        for (Route route : anyPlan(problem, random).routes()) {
            int pinned = random.nextInt(Math.min(3, route.stops().size()) + 1);
            if (Oracle.isValid(route.vehicle(), route.stops())) {
                routes.add(Route.of(route.vehicle(), route.stops().subList(0, pinned))
                        .withPinned(pinned));
            }
        }
        return Plan.of(problem, routes);
    }

    private Travel travel() {
        Travel travel = Travel.of(matrix());
        travel = sometimes(2) ? travel.withDistances(matrix()) : travel;
        return sometimes(5) ? travel.withCosts(matrix()) : travel;
    }

    private Matrix matrix() {
        return Matrix.of(locations, (from, to) -> {
            int entry = from == to ? 0 : 1 + random.nextInt(sometimes(6) ? 120 : 20);
            return hasUndrivableLegs && entry % 9 == 8 ? Matrix.UNDRIVABLE : entry;
        });
    }

    private Vehicle vehicle(String id, Travel travel) {
        Vehicle.Builder vehicle = Vehicle.builder(id, travel)
                .start(sometimes(6) ? Vehicle.ANYWHERE : random.nextInt(2))
                .end(sometimes(4) ? Vehicle.ANYWHERE : random.nextInt(2))
                .capacity(amount(4, 12))
                .type(sometimes(2) ? "van" : "bike")
                .fixedCost(sometimes(2) ? random.nextInt(60) : 0)
                .costPerTravelTime(random.nextInt(3))
                .costPerDistance(random.nextInt(2))
                .costPerWorkTime(sometimes(4) ? 1 : 0);
        sometimes(2, () -> vehicle.shift(random.nextInt(20), horizon / 2 + random.nextInt(horizon)));
        sometimes(2, () -> vehicle.skills("cold"));
        if (hasOwnRules && !id.equals("v1")) {
            vehicle.rule(stops -> stops.stream()
                                    .filter(stop -> stop.location() == 1)
                                    .map(Stop::request)
                                    .distinct()
                                    .count()
                            <= 1)
                    .extraCost(stops -> 2L * stops.size() * stops.size());
        }
        sometimes(4, () -> vehicle.speedFactor(0.5 + random.nextDouble()));
        sometimes(5, () -> vehicle.maxStops(1 + random.nextInt(5)));
        sometimes(5, () -> vehicle.maxTravelTime(20 + random.nextInt(80)));
        sometimes(5, () -> vehicle.maxDistance(20 + random.nextInt(80)));
        for (int i = 0; i < 2 && sometimes(3); i++) {
            Break.Builder rest = Break.lasting("b" + i, 1 + random.nextInt(20));
            windows(rest::window);
            sometimes(3, () -> rest.maxLoad(amount(0, 6)));
            vehicle.addBreak(rest.build());
        }
        return vehicle.build();
    }

    private Request request(int id, boolean pair) {
        Request.Builder request = pair
                ? Request.pair(stop(id), stop(id + 1)).amount(amount(0, 7))
                : Request.single(stop(id)).delivers(amount(0, 5)).picksUp(amount(0, 5));
        if (pair) {
            sometimes(3, () -> request.maxRideTime(5 + random.nextInt(40)));
        }
        sometimes(6, () -> request.skills("cold"));
        sometimes(3, () -> request.priority(random.nextInt(4)));
        return request.build();
    }

    private Stop.Builder stop(int id) {
        Stop.Builder stop = Stop.at("s" + id, random.nextInt(locations)).service(random.nextInt(6));
        windows(stop::window);
        sometimes(3, () -> stop.setup(random.nextInt(10)));
        sometimes(6, () -> stop.service("bike", random.nextInt(12)));
        sometimes(6, () -> stop.setup("van", random.nextInt(12)));
        return stop;
    }

    private void windows(BiConsumer<Long, Long> add) {
        for (int count = random.nextInt(3); count > 0; count--) {
            long open = random.nextInt(horizon * 2 / 3);
            add.accept(open, open + random.nextInt(60));
        }
    }

    private long[] amount(int least, int bound) {
        return random.longs(dimensions, least, bound).toArray();
    }

    private boolean sometimes(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private void sometimes(int oneIn, Runnable action) {
        if (sometimes(oneIn)) {
            action.run();
        }
    }
}
