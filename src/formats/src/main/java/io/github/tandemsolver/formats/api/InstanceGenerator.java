package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.sheet.OrderTemplate;
import io.github.tandemsolver.formats.internal.table.CsvWriter;
import io.github.tandemsolver.formats.internal.table.XlsxWriter;
import io.github.tandemsolver.formats.internal.text.RandomPairs;
import java.nio.file.Path;
import java.util.List;

/** Makes random instances. The same size and seed give the same instance on every machine. */
public final class InstanceGenerator {
    private InstanceGenerator() {}

    /**
     * Writes an instance in Li and Lim's format, in which every request can be served.
     *
     * @throws InputException if the number of requests is out of range or the file cannot be written
     */
    public static void write(int requests, long seed, Path out) {
        checkSize(requests);
        new OutputFile(out).write(new RandomPairs(requests, seed).text());
    }

    /** Writes a made-up day as an {@code .xlsx} workbook with a sheet of orders and one of vehicles. Throws as {@link #write} does. */
    public static void writeWorkbook(int orders, long seed, Path out) {
        checkSize(orders);
        OrderTemplate day = new OrderTemplate(orders, seed);
        new OutputFile(out).write(XlsxWriter.write(List.of(day.orders, day.vehicles)));
    }

    /** The same day as two CSV files. */
    public static void writeCsv(int orders, long seed, Path ordersOut, Path vehiclesOut) {
        checkSize(orders);
        OrderTemplate day = new OrderTemplate(orders, seed);
        OutputFile second = new OutputFile(vehiclesOut);
        new OutputFile(ordersOut).write(CsvWriter.write(day.orders, ','));
        second.write(CsvWriter.write(day.vehicles, ','));
    }

    private static void checkSize(int requests) {
        int most = Limits.STOPS / 2;
        if (requests < 1 || requests > most) {
            throw new InputException("The number of requests (" + requests + ") must be between 1 and " + most
                    + ".\nMaybe start with 50; each request has two stops.");
        }
    }
}
