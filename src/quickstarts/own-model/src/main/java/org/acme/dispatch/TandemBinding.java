package org.acme.dispatch;

import io.github.tandemsolver.engine.api.*;
import io.github.tandemsolver.phase.api.ListRoutes;
import java.util.*;

/** Describes a {@link Dispatch} to Tandem. Vans and calls match its vehicles and stops by id. */
final class TandemBinding {
    private TandemBinding() {}

    static ListRoutes<Van, Call> routes(Dispatch day) {
        return ListRoutes.of("calls", Van::getCalls)
                .vehicles(day.getVans(), Van::getId)
                .visits(day.getCalls(), Call::getId);
    }

    static Problem problem(Dispatch day) {
        List<Place> places = day.getPlaces();
        Travel roads =
                Travel.of(Matrix.of(places.size(), (a, b) -> places.get(a).distanceTo(places.get(b))));
        Problem.Builder problem = Problem.builder();
        Map<Request, Cargo> cargo = new HashMap<>();
        for (Parcel parcel : day.getParcels()) {
            Stop.Builder pickup = stop(parcel.pickupId(), parcel.pickup());
            Stop.Builder delivery = stop(parcel.deliveryId(), parcel.delivery());
            Request request =
                    Request.pair(pickup, delivery).amount(parcel.size()).build();
            cargo.put(request, parcel.cargo());
            problem.request(request);
        }
        RouteRule apart = stops -> stops.stream().noneMatch(stop -> cargo.get(stop.request()) == Cargo.FOOD)
                || stops.stream().noneMatch(stop -> cargo.get(stop.request()) == Cargo.CHEMICALS);
        for (Van van : day.getVans()) {
            Vehicle.Builder vehicle = Vehicle.builder(van.getId(), roads).capacity(van.getCapacity());
            vehicle.depot(van.getDepot().index()).shift(0, van.getShiftEnd());
            problem.vehicle((day.isSteeredByRule() ? vehicle.rule(apart) : vehicle).build());
        }
        return problem.build();
    }

    private static Stop.Builder stop(String id, Parcel.Appointment at) {
        return Stop.at(id, at.place().index()).window(at.opens(), at.closes()).service(at.duration());
    }
}
