package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request's fields, to build a changed copy from or to store. Their names are a stored format. */
public final class RequestFields {
    public List<StopFields> stops = List.of();
    public long[] pickedUp = {};
    public long[] delivered = {};
    public Set<String> skills = Set.of();
    public int priority;
    public long maxRideTime = Request.NO_LIMIT;
    public long releaseTime;
    public @Nullable Long prize;
    public @Nullable String cargo;
    public Set<String> apartFrom = Set.of();

    public static RequestFields of(Request request) {
        RequestFields fields = new RequestFields();
        fields.stops = request.stops().stream().map(StopFields::of).toList();
        fields.pickedUp = valuesOf(request.pickedUp());
        fields.delivered = valuesOf(request.delivered());
        fields.skills = request.skills();
        fields.priority = request.priority();
        fields.maxRideTime = request.maxRideTime();
        fields.releaseTime = request.releaseTime();
        fields.prize = request.isOptional() ? Long.valueOf(request.prize()) : null;
        fields.cargo = request.cargo();
        fields.apartFrom = request.apartFrom();
        return fields;
    }

    /** A pair carries what is picked up. */
    public Request build() {
        Request.Builder request = stops.size() == 2
                ? Request.pair(stops.get(0).toBuilder(), stops.get(1).toBuilder())
                        .amount(pickedUp)
                        .maxRideTime(maxRideTime)
                : Request.single(stops.get(0).toBuilder())
                        .picksUp(pickedUp)
                        .delivers(delivered)
                        .releaseTime(releaseTime);
        Optional.ofNullable(prize).ifPresent(request::prize);
        Optional.ofNullable(cargo).ifPresent(request::cargo);
        return request.skills(skills.toArray(String[]::new))
                .priority(priority)
                .apartFrom(apartFrom.toArray(String[]::new))
                .build();
    }

    private static long[] valuesOf(Amount amount) {
        return IntStream.range(0, amount.dimensions()).mapToLong(amount::get).toArray();
    }
}
