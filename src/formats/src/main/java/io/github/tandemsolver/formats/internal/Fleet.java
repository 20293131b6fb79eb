package io.github.tandemsolver.formats.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * The vehicles as they were defined, whatever has happened to them since.
 *
 * @param byId also those that were withdrawn
 * @param travels by profile
 */
public record Fleet(Map<String, Member> byId, Map<String, Travel> travels) {
    public static final String DEFAULT_PROFILE = "car";

    public record Member(Vehicle vehicle, String profile) {}

    public static Fleet of(List<Vehicle> vehicles, IntFunction<String> profileAt) {
        Fleet fleet = new Fleet(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int i = 0; i < vehicles.size(); i++) {
            fleet.byId.put(vehicles.get(i).id(), new Member(vehicles.get(i), profileAt.apply(i)));
            fleet.travels.put(profileAt.apply(i), vehicles.get(i).travel());
        }
        return fleet;
    }

    /** The rows of the smallest matrix. */
    public int locations() {
        return travels.values().stream()
                .mapToInt(travel -> travel.durations().size())
                .min()
                .orElse(0);
    }

    public String profileOf(Vehicle vehicle) {
        Member member = byId.get(vehicle.id());
        return member == null ? DEFAULT_PROFILE : member.profile;
    }

    public Travel travelOf(String vehicleId) {
        return requireNonNull(travels.get(requireNonNull(byId.get(vehicleId)).profile));
    }

    public Fleet with(Member added) {
        Map<String, Member> more = new LinkedHashMap<>(byId);
        more.put(added.vehicle.id(), added);
        return new Fleet(more, travels);
    }

    /** With other matrices for each profile, and a copy of each vehicle on them. */
    public Fleet changing(BiFunction<String, Travel, Travel> travel, BiFunction<Vehicle, Travel, Vehicle> copy) {
        Fleet changed = new Fleet(new LinkedHashMap<>(byId), new LinkedHashMap<>(travels));
        changed.travels.replaceAll(travel);
        changed.byId.replaceAll(
                (id, member) -> new Member(copy.apply(member.vehicle, changed.travelOf(id)), member.profile));
        return changed;
    }
}
