package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.plan.FrontFile;
import io.github.tandemsolver.formats.internal.plan.Ids;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import io.github.tandemsolver.formats.internal.plan.PlanFileKind;
import io.github.tandemsolver.formats.internal.plan.PlanResolver;
import io.github.tandemsolver.formats.internal.plan.PlanTable;
import io.github.tandemsolver.formats.internal.plan.RoutePaths;
import io.github.tandemsolver.formats.internal.plan.SolFile;
import io.github.tandemsolver.formats.internal.vroom.GeoJsonWriter;
import io.github.tandemsolver.formats.internal.vroom.Steps;
import io.github.tandemsolver.formats.internal.vroom.VroomWriter;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes plans as {@code .sol} text, VROOM's output JSON, GeoJSON or spreadsheets, and reads the first two. A plan's problem may have
 * changed since the instance was read. Unless the instance came from spreadsheets, an id that is no whole number draws an
 * {@link IllegalArgumentException}, except in a spreadsheet.
 */
public final class PlanFiles {
    private PlanFiles() {}

    /** Throws the {@link InputException} that {@link #write} would, so that no solve is wasted. */
    public static void checkWritable(Instance instance, Path file) {
        target(instance, file).probe();
    }

    /** Writes {@code .sol}, {@code .json}, {@code .geojson}, {@code .csv} or {@code .xlsx}, by the extension. The file is replaced whole or not at all. */
    public static void write(Instance instance, Plan plan, Path file) {
        write(instance, plan, null, file);
    }

    /** The same, with the times in the summary of a JSON file. */
    public static void write(Instance instance, Plan plan, @Nullable ComputingTimes times, Path file) {
        OutputFile target = target(instance, file);
        switch (PlanFileKind.of(file)) {
            case SOL -> target.write(toSol(instance, plan));
            case JSON -> target.write(toJson(instance, plan, times));
            case GEOJSON -> target.write(toGeoJson(instance, plan));
            case CSV -> target.write(toCsv(instance, plan));
            case XLSX -> target.write(toXlsx(instance, plan));
        }
    }

    /** Writes a Pareto front as JSON, whole or not at all. The file's name must end in {@code .json}. */
    public static void writeFront(Instance instance, ParetoFront front, Path file) {
        front.members().forEach(member -> Ids.checkWritable(instance.contents(), member.plan()));
        frontTarget(instance, file).write(FrontFile.write(front, instance.units()::of));
    }

    /** Throws the {@link InputException} that {@link #writeFront} would. */
    public static void checkFrontWritable(Instance instance, Path file) {
        frontTarget(instance, file).probe();
    }

    /** The plan as the text of a {@code .sol} file. */
    public static String toSol(Instance instance, Plan plan) {
        checkNumbered(instance, plan.problem());
        return SolFile.write(instance.name(), instance.contents(), plan);
    }

    /** The plan as VROOM's output. */
    public static String toJson(Instance instance, Plan plan) {
        return toJson(instance, plan, null);
    }

    /** The same, with the times in its summary. */
    public static String toJson(Instance instance, Plan plan, @Nullable ComputingTimes times) {
        Ids.checkWritable(instance.contents(), plan);
        return VroomWriter.write(instance.contents(), plan, Explanations.unserved(instance, plan), times);
    }

    /** The routes and stops as GeoJSON. Throws an {@link InputException} unless all have a longitude and a latitude. */
    public static String toGeoJson(Instance instance, Plan plan) {
        Ids.checkWritable(instance.contents(), plan);
        checkGeographic(instance, plan.problem());
        return GeoJsonWriter.write(instance.contents(), plan, Explanations.unserved(instance, plan));
    }

    /** A row for each stop and then the unserved ones, as CSV in UTF-8. */
    public static byte[] toCsv(Instance instance, Plan plan) {
        return new PlanTable(instance.contents(), plan, Explanations.unserved(instance, plan)).csv();
    }

    /** A workbook with a sheet of stops and a sheet of unserved ones. */
    public static byte[] toXlsx(Instance instance, Plan plan) {
        return new PlanTable(instance.contents(), plan, Explanations.unserved(instance, plan)).xlsx();
    }

    /**
     * Reads a {@code .sol} or JSON plan, by its content. The plan may break rules: {@link Plan#violations()} tells.
     *
     * @throws InputException if the file cannot be read as a plan
     * @throws InvalidPlanException if it can, but is no plan for this instance
     */
    public static Plan read(Instance instance, Path file) {
        Source source = ReadOptions.defaults().source(file.toString());
        return source.open(file, bytes -> read(instance, file.toString(), bytes));
    }

    /** Like {@link #read(Instance, Path)}, with the name to use in messages. Leaves the stream open. */
    public static Plan read(Instance instance, String name, InputStream bytes) {
        Source source = ReadOptions.defaults()
                .source(name)
                .withTextIds(instance.contents().hasTextIds());
        List<ListedRoute> routes = source.read(
                bytes,
                text -> text.jsonStart() >= 0
                        ? Steps.readPlan(source, text)
                        : SolFile.read(source, text, instance.contents().notation()));
        return new PlanResolver(instance.contents()).resolve(routes);
    }

    private static OutputFile frontTarget(Instance instance, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new InputException(file + ": The name of a front file must end in .json.\nMaybe add that.");
        }
        return target(instance, file);
    }

    private static OutputFile target(Instance instance, Path file) {
        OutputFile target = new OutputFile(file);
        if (PlanFileKind.of(file) == PlanFileKind.GEOJSON) {
            checkGeographic(instance, instance.problem());
        } else if (PlanFileKind.of(file) == PlanFileKind.SOL) {
            checkNumbered(instance, instance.problem());
        }
        Path input = instance.file();
        if (input != null && target.isSameAs(input)) {
            throw new InputException(file + ": The plan would replace the instance.\nMaybe choose another name.");
        }
        return target;
    }

    private static void checkNumbered(Instance instance, Problem problem) {
        try {
            Ids.checkNumbers(problem);
        } catch (IllegalArgumentException text) {
            if (!instance.contents().hasTextIds()) {
                throw text;
            }
            throw new InputException(instance.name()
                    + ": A .sol file needs ids that are whole numbers.\nMaybe write the plan as .xlsx, .csv or .json.");
        }
    }

    private static void checkGeographic(Instance instance, Problem problem) {
        if (!RoutePaths.canTrace(instance.contents(), problem)) {
            throw new InputException(
                    instance.name()
                            + ": GeoJSON needs a longitude and a latitude for every place.\nMaybe add them, or write the plan as JSON.");
        }
    }
}
