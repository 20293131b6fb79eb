package io.github.tandemsolver.formats.internal.table;

import io.github.tandemsolver.formats.internal.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** Reads a CSV file or a workbook, whichever its content is. */
public final class TableFile {
    public static final int MOST_BYTES = 32 << 20;

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    /** How Excel's files began until 2007, and how those with a password still do. */
    private static final byte[] COMPOUND = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private TableFile() {}

    /** Takes at least the first four bytes. */
    public static boolean isWorkbook(byte[] start) {
        return begins(start, ZIP) || begins(start, COMPOUND);
    }

    public static List<Table> read(Source source, InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw source.error(
                    "The spreadsheet is larger than the limit of " + (MOST_BYTES >> 20) + " MiB.",
                    "keep only the orders and vehicles of one day in it");
        } else if (begins(bytes, COMPOUND)) {
            throw source.error(
                    "The file is an old .xls workbook, or it has a password.", "save it as .xlsx, without a password");
        }
        return begins(bytes, ZIP) ? XlsxReader.read(source, bytes) : List.of(CsvReader.read(source, bytes));
    }

    private static boolean begins(byte[] bytes, byte[] sign) {
        return Arrays.equals(Arrays.copyOf(bytes, sign.length), sign);
    }
}
