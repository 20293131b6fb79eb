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
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems for property tests. */
public final class RandomProblems {
    private final RandomGenerator random;
    private final int locations;
    private final int horizon;
    private final int dimensions;
    private final boolean hasOwnRules;
    private final boolean hasUndrivableLegs;

    private final Set<DayRule> dayRules = EnumSet.noneOf(DayRule.class);

    /** Whether the problem has no rule that would send every insertion to the evaluator, on roads without shortcuts. */
    private final boolean isSimple;

    private Objective objective;

    private enum DayRule {
        DUTY_LIMIT,
        DUTY_PAY,
        OVERTIME,
        LONGEST_DUTY,
        RELOADS,
        RELEASE,
        DUE,
        PRIZE,
        STACK,
        CARGO,
        RELATION
    }

    private RandomProblems(long seed, int stops, boolean isWorkingDay) {
        random = new SplittableRandom(seed);
        locations = 2 + random.nextInt(stops + 1);
        horizon = 120 + 10 * stops;
        dimensions = isWorkingDay ? 1 + random.nextInt(2) : random.nextInt(3);
        isSimple = isWorkingDay && seed % 2 == 0;
        hasOwnRules = !isSimple && seed % 5 == 4;
        hasUndrivableLegs = seed % 4 == 3;
        // A quarter of the rules, or half of them.
        if (isWorkingDay) {
            int oneIn = random.nextBoolean() ? 2 : 4;
            Stream.of(DayRule.values()).filter(rule -> sometimes(oneIn)).forEach(dayRules::add);
        }
    }

    /** The rules of VROOM's format at random, on asymmetric matrices that break the triangle inequality. */
    public static Problem mixed(long seed, int stops, int vehicles) {
        return draw(new RandomProblems(seed, stops, false), stops, vehicles);
    }

    /** The same with some rules of a working day. For even seeds, the roads have no shortcuts and the other rules are few. */
    public static Problem workingDay(long seed, int stops, int vehicles) {
        return draw(new RandomProblems(seed, stops, true), stops, vehicles);
    }

    /** Either of the two. */
    public static Problem any(long seed, int stops, int vehicles) {
        return seed % 3 == 0 ? mixed(seed, stops, vehicles) : workingDay(seed, stops, vehicles);
    }

    private static Problem draw(RandomProblems source, int stops, int vehicles) {
        List<Travel> profiles = List.of(source.travel(), source.travel());
        source.objective = List.of(Objective.values()).get(source.random.nextInt(3));
        // Reloads and departures are chosen by cost, and under another objective the choice between equals would show.
        if (source.has(DayRule.RELOADS) || source.has(DayRule.DUTY_PAY) || source.has(DayRule.OVERTIME)) {
            source.objective = Objective.COST;
        }
        Problem.Builder problem = Problem.builder().objective(source.objective);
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
            if (Oracle.isValid(route.vehicle(), route.stops())
                    && Oracle.keepsGroupsTogether(
                            Stream.concat(routes.stream(), Stream.of(route)).toList())) {
                routes.add(route.withPinned(pinned));
            }
        }
        return Plan.of(
                problem,
                routes.stream()
                        .map(route -> Route.of(route.vehicle(), route.stops().subList(0, route.pinned()))
                                .withPinned(route.pinned()))
                        .toList());
    }

    private Travel travel() {
        Travel travel = Travel.of(matrix());
        travel = sometimes(2) ? travel.withDistances(matrix()) : travel;
        return sometimes(5) ? travel.withCosts(matrix()) : travel;
    }

    private Matrix matrix() {
        if (isSimple) {
            int[] x = random.ints(2L * locations, 0, 12).toArray();
            return Matrix.of(
                    locations, (a, b) -> Math.abs(x[2 * a] - x[2 * b]) + Math.abs(x[2 * a + 1] - x[2 * b + 1]));
        }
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
        addWorkingDay(vehicle);
        if (isSimple) {
            return vehicle.build();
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

    private void addWorkingDay(Vehicle.Builder vehicle) {
        mostly(DayRule.DUTY_LIMIT, () -> vehicle.maxDuration(25 + random.nextInt(70)));
        mostly(DayRule.DUTY_PAY, () -> vehicle.costPerDutyTime(1 + random.nextInt(3)));
        mostly(DayRule.OVERTIME, () -> vehicle.overtime(random.nextInt(60), 1 + random.nextInt(4)));
        mostly(DayRule.STACK, () -> vehicle.lastInFirstOut(true));
        if (has(DayRule.LONGEST_DUTY)) {
            vehicle.costPerLongestDuty(2);
        }
        mostly(DayRule.RELOADS, () -> {
            for (int i = sometimes(4) ? 2 : 1; i > 0; i--) {
                Stop.Builder reload =
                        Stop.at("r" + i, random.nextInt(locations)).service(random.nextInt(5));
                sometimes(3, () -> windows(reload::window));
                vehicle.addReload(reload).maxReloads(i == 1 && sometimes(2) ? 3 : 1 + random.nextInt(2));
            }
        });
    }

    private Request request(int id, boolean pair) {
        Request.Builder request = pair
                ? Request.pair(stop(id), stop(id + 1)).amount(amount(0, 7))
                : Request.single(stop(id)).delivers(amount(0, 5)).picksUp(amount(0, 5));
        if (pair) {
            sometimes(3, () -> request.maxRideTime(5 + random.nextInt(40)));
        } else if (!dayRules.isEmpty()) {
            request.delivers(amount(1, 6));
            if (has(DayRule.CARGO) && sometimes(3)) {
                request.delivers(amount(0, 1));
            } else {
                mostly(DayRule.RELEASE, () -> request.releaseTime(random.nextInt(50)));
            }
            sometimes(2, () -> request.picksUp(amount(0, 1)));
        }
        sometimes(6, () -> request.skills("cold"));
        if (has(DayRule.PRIZE) && !sometimes(3)) {
            request.prize(random.nextInt(80));
        } else {
            sometimes(3, () -> request.priority(random.nextInt(4)));
        }
        mostly(DayRule.CARGO, () -> {
            if (sometimes(2)) {
                request.cargo("food").apartFrom("fuel");
            } else {
                request.cargo("fuel");
            }
        });
        return request.build();
    }

    private Stop.Builder stop(int id) {
        Stop.Builder stop = Stop.at("s" + id, random.nextInt(locations)).service(random.nextInt(6));
        windows(stop::window);
        mostly(DayRule.DUE, () -> stop.due(random.nextInt(horizon / 2), random.nextInt(4)));
        if (has(DayRule.RELATION)) {
            String group = "g" + id / 4;
            sometimes(4, () -> stop.sameRoute(group));
            sometimes(4, () -> stop.inSequence(group, id));
            sometimes(3, () -> stop.inDirectSequence(group, id));
        }
        if (isSimple) {
            return stop;
        }
        sometimes(3, () -> stop.setup(random.nextInt(10)));
        sometimes(6, () -> stop.service("bike", random.nextInt(12)));
        sometimes(6, () -> stop.setup("van", random.nextInt(12)));
        return stop;
    }

    private void windows(BiConsumer<Long, Long> add) {
        for (int count = random.nextInt(isSimple ? 2 : 3); count > 0; count--) {
            long open = random.nextInt(horizon * 2 / 3);
            add.accept(open, open + random.nextInt(60));
        }
    }

    private long[] amount(int least, int bound) {
        return random.longs(dimensions, least, bound).toArray();
    }

    private boolean has(DayRule rule) {
        return dayRules.contains(rule);
    }

    private void mostly(DayRule rule, Runnable action) {
        if (has(rule) && !sometimes(4)) {
            action.run();
        }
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
