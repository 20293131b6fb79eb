package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.replanning.Assignment;
import io.github.tandemsolver.engine.internal.replanning.PlanEditor;
import io.github.tandemsolver.engine.internal.replanning.Refusals;
import io.github.tandemsolver.engine.internal.replanning.Report;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.ViolationText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a change that is written in JSON, in the ids and units of an instance's file. */
final class ChangeReader {
    private final Source source;
    private final JsonValue body;
    private final String subject;
    private final ChangeKind kind;
    private final long now;

    private Contents contents;
    private @Nullable Request added;

    ChangeReader(Contents before, ChangeKind kind, String subject, OptionalDouble time, Source source, JsonValue body) {
        this.source = source;
        this.subject = subject;
        this.kind = kind;
        this.body = body;
        contents = before;
        now = body.find("now")
                .map(given -> InstanceTerms.time(before, given))
                .orElse(
                        time.isEmpty()
                                ? Report.UNKNOWN
                                : Math.round(time.getAsDouble()
                                        * (double) before.scales().time()));
    }

    /** The instance after the change, with the changed plan as its initial one. */
    Contents apply() {
        Map<String, String> earlier = Contents.vehiclesOf(contents.initialPlan().routes());
        int known = contents.fleet().locations();
        try {
            if (!source.dialect().isFirstRelease()) {
                contents = contents.withEarlier(earlier);
                advanceClockFirst();
            }
            change();
        } catch (Refusals.BrokenRule broken) {
            throw new InputException("That would break a rule. " + ViolationText.of(contents, broken.violation)
                    + "\nMaybe choose another vehicle.");
        } catch (IllegalArgumentException refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()));
        }
        if (contents.problem().stops().size() > Limits.STOPS
                || contents.fleet().byId().size() > Limits.VEHICLES) {
            throw source.error(
                    "There would be more than the limit of " + Limits.STOPS + " stops or " + Limits.VEHICLES
                            + " vehicles.",
                    "split the problem");
        }
        RoadReader.warnOfNewPlaces(contents, known, source);
        return contents;
    }

    /** After {@link #apply}: the new request, unless it came with a vehicle. */
    Optional<Request> unassignedAddition() {
        return Optional.ofNullable(body.has("vehicle") ? null : added);
    }

    /** A report needs the plan as it was before the clock has moved. */
    private void advanceClockFirst() {
        boolean reports =
                kind == ChangeKind.PIN_PROGRESS || kind == ChangeKind.FLEET_PROGRESS || kind == ChangeKind.BREAK_DOWN;
        if (now != Report.UNKNOWN && !reports) {
            edit(editor -> isCorrection(body) ? editor.correctClock(now) : editor.advanceClock(now));
        }
    }

    private void change() {
        switch (kind) {
            case ADD_REQUEST -> add();
            case EDIT_REQUEST -> edit();
            case CANCEL_REQUEST -> edit(editor -> editor.cancel(kindOfTask(), idOfTask()));
            case ASSIGN_REQUEST -> assign(kindOfTask(), idOfTask());
            case RELEASE_REQUEST ->
                edit(editor ->
                        editor.release(editor.stop(kindOfTask(), idOfTask()).request()));
            case ADD_VEHICLE -> addVehicle();
            case WITHDRAW_VEHICLE -> edit(editor -> editor.withdraw(subject));
            case BREAK_DOWN -> breakDown();
            case PIN_PROGRESS -> reportOne();
            case FLEET_PROGRESS ->
                report(
                        body.get("vehicles").items(),
                        vehicle -> vehicle.get("id").text().strip());
            case SET_CLOCK -> {
                if (now == Report.UNKNOWN) {
                    throw source.error("The key (now) is missing.", "write {\"now\": 39600}");
                }
            }
            case PRICE_MOVES -> edit(editor -> editor.priceMoves(Values.cost(body.get("per_move"), contents.scales())));
        }
    }

    private void add() {
        InstanceTerms terms = new InstanceTerms(contents);
        Request request =
                isJob() ? readerOf(terms).job(body.get("job")) : readerOf(terms).shipment(body.get("shipment"));
        contents = terms.extended();
        edit(editor -> editor.add(request));
        added = request;
        if (body.has("vehicle")) {
            assign(request.first().kind(), request.first().id());
        }
    }

    private void edit() {
        Request old = new PlanEditor(contents.initialPlan())
                .stop(kindOfTask(), idOfTask())
                .request();
        boolean wasJob = StopFields.namedKindOf(old.last()) == Stop.Kind.SINGLE;
        if (isJob() != wasJob || (!wasJob && !old.isPair())) {
            throw source.error(
                    wasJob
                            ? "The request is a job."
                            : old.isPair()
                                    ? "The request is a shipment."
                                    : "The shipment was interrupted by a breakdown.",
                    wasJob
                            ? "write {\"job\": {...}}"
                            : old.isPair() ? "write {\"shipment\": {...}}" : "name its delivery");
        }
        InstanceTerms terms = new InstanceTerms(contents);
        RequestFields fields = RequestFields.of(old);
        Request edited = wasJob
                ? readerOf(terms).job(body.get("job"), fields)
                : readerOf(terms).shipment(body.get("shipment"), fields);
        contents = terms.extended();
        edit(editor -> editor.edit(edited));
    }

    private void assign(Stop.Kind type, String id) {
        contents = contents.startingFrom(Assignment.of(
                contents.initialPlan(), type, id, body.get("vehicle").text().strip()));
    }

    private void addVehicle() {
        VehicleAddition addition = new VehicleAddition(source, body);
        contents = addition.define(contents);
        edit(editor -> editor.add(
                requireNonNull(contents.fleet().byId().get(addition.id())).vehicle()));
    }

    private void reportOne() {
        if (source.dialect().isFirstRelease()) {
            edit(editor -> editor.pin(reportOf(subject, body, new InstanceTerms(contents))));
        } else if (!body.has("steps") && !body.has("free") && !body.has("aboard")) {
            throw source.error(
                    "The key (steps) is missing.", "add it, or say under the key (free) when the vehicle goes on");
        } else {
            if (now == Report.UNKNOWN && ChangeBody.isOfFirstRelease(body)) {
                new ReportReader(new InstanceTerms(contents)).checkTimesAreOfTheDay(body, contents);
            }
            report(List.of(body), only -> subject);
        }
    }

    private void report(List<JsonValue> vehicles, Function<JsonValue, String> idOf) {
        InstanceTerms terms = new InstanceTerms(contents);
        List<Report> reports = vehicles.stream()
                .map(vehicle -> reportOf(idOf.apply(vehicle), vehicle, terms))
                .toList();
        contents = terms.extended();
        edit(editor -> now == Report.UNKNOWN
                ? editor.report(reports)
                : editor.report(reports).advanceClock(now));
    }

    private void breakDown() {
        InstanceTerms terms = new InstanceTerms(contents);
        Report report = reportOf(subject, body, terms);
        OptionalInt location =
                Terms.hasPlace(body, "location") ? OptionalInt.of(terms.locate(body)) : OptionalInt.empty();
        contents = terms.extended();
        edit(editor -> editor.report(List.of(report)).breakDown(subject, location));
    }

    private Report reportOf(String vehicle, JsonValue owner, Terms terms) {
        return new ReportReader(terms)
                .read(
                        vehicle,
                        owner,
                        owner.find("steps").map(JsonValue::items).orElse(null),
                        now,
                        isCorrection(owner),
                        null);
    }

    private void edit(UnaryOperator<PlanEditor> change) {
        PlanEditor editor = new PlanEditor(contents.initialPlan());
        contents =
                contents.startingFrom(change.apply(source.dialect().isFirstRelease() ? editor : editor.tolerateDelays())
                        .toPlan());
    }

    private RequestReader readerOf(Terms terms) {
        return new RequestReader(
                terms, contents.cargoKinds(), Relations.NONE, contents.scales(), contents.safetyMargin());
    }

    private boolean isJob() {
        if (body.has("job") == body.has("shipment")) {
            throw body.error("Exactly one of the keys (job) and (shipment) is needed.", "send one request at a time");
        }
        return body.has("job");
    }

    private Stop.Kind kindOfTask() {
        String type = subject.substring(0, subject.indexOf('/'));
        return Stream.of(Stop.Kind.values())
                .filter(each -> Words.type(each).equalsIgnoreCase(type))
                .findAny()
                .orElseThrow(() -> new InputException("The type (" + Words.quote(type)
                        + ") is no type of task.\nMaybe write job, pickup or delivery."));
    }

    private String idOfTask() {
        return subject.substring(subject.indexOf('/') + 1);
    }

    private static boolean isCorrection(JsonValue owner) {
        return owner.find("correction").map(JsonValue::isTrue).orElse(false);
    }
}
