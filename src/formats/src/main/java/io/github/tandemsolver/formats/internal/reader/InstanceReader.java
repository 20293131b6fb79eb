package io.github.tandemsolver.formats.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.SheetSigns;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.sheet.Document;
import io.github.tandemsolver.formats.internal.sheet.SheetReader;
import io.github.tandemsolver.formats.internal.table.TableFile;
import io.github.tandemsolver.formats.internal.vroom.VroomReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Tells spreadsheets from the formats of text, and reads either. */
public final class InstanceReader {
    private static final byte[] CONVERTED = ("{\"" + SheetTerms.KEY + "\"").getBytes(UTF_8);

    private InstanceReader() {}

    public static Contents read(Source source, InputStream stream) {
        return source.read(() -> readAny(source, new BufferedInputStream(stream)));
    }

    private static Contents readAny(Source source, InputStream bytes) throws IOException {
        bytes.mark(CONVERTED.length);
        byte[] start = bytes.readNBytes(CONVERTED.length);
        bytes.reset();
        if (source.vehicles() != null || TableFile.isWorkbook(start)) {
            Document document = SheetReader.convert(source, bytes);
            source.nameLines(document.rowsByLine());
            return VroomReader.readSheets(source, document.text());
        } else if (Arrays.equals(start, CONVERTED)) {
            return VroomReader.readSheets(source, new String(bytes.readAllBytes(), UTF_8));
        }
        Text text = Text.decode(source, bytes);
        try {
            return FormatDetector.read(source, text);
        } catch (InputException refusal) {
            if (text.jsonStart() < 0 && SheetSigns.areIn(text.head())) {
                // A CSV file has no room for vehicles too, so this throws, with a message about orders.
                SheetReader.convert(source, new ByteArrayInputStream(text.head().getBytes(UTF_8)));
            }
            throw refusal;
        }
    }
}
