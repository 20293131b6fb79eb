package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A file as people really save it gives the same instance as the clean one. */
class SavedFilesTest {
    private static final Map<String, UnaryOperator<String>> HABITS = Map.of(
            "CRLF", text -> text.replace("\n", "\r\n"),
            "CR", text -> text.replace('\n', '\r'),
            "blank rows", text -> "\n" + text.replace("\n", "\n \t\n\n"),
            "tabs", text -> text.replace(' ', '\t'),
            "no last line break", String::strip,
            "lower case", text -> text.toLowerCase(Locale.ROOT),
            "upper case", text -> text.toUpperCase(Locale.ROOT).replace("CAR", "car"),
            "title", text -> "Tournées, week 12 of 2026\n" + text,
            "title like a keyword", text -> "Size of each customer order\nRoute 66 2026\n" + text);

    @ParameterizedTest
    @EnumSource(value = Format.class, names = "SPREADSHEET", mode = EnumSource.Mode.EXCLUDE)
    void habitsChangeNothing(Format format) {
        String clean = Samples.of(format);
        HABITS.forEach((name, habit) -> assertSame(name, habit.apply(clean).getBytes(StandardCharsets.UTF_8), clean));
    }

    @ParameterizedTest
    @EnumSource(value = Format.class, names = "SPREADSHEET", mode = EnumSource.Mode.EXCLUDE)
    void encodingsChangeNothing(Format format) {
        String clean = Samples.of(format);
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertSame(name, clean.getBytes(Charset.forName(name)), clean);
            assertSame(name + " with a mark", ("\ufeff" + clean).getBytes(Charset.forName(name)), clean);
        }
        assertSame("Latin title", ("Tournée\n" + clean).getBytes(StandardCharsets.ISO_8859_1), clean);
    }

    @Test
    void spreadsheetExportsChangeNothing() {
        String clean = Samples.of(Format.LI_LIM);
        String cells = clean.replaceAll("(\\S+) *", "\"$1\";").replaceFirst("\n", ";;;;;;\nid;x;y;demand\n;;;\n");
        assertSame("cells", ("sep=;\n" + cells).getBytes(StandardCharsets.UTF_8), clean);
    }

    @Test
    void linesAreCountedAsAnEditorShowsThem() {
        assertThatThrownBy(() -> Samples.read("Title\r\n\r\n"
                        + Samples.of(Format.LI_LIM).replace("50", "x").replace("\n", "\r\n")))
                .hasMessageStartingWith("sample, line 5:");
        assertThatThrownBy(() ->
                        Samples.read("Title\r\n\r\n" + Samples.of(Format.VROOM).replace("[4]", "[-4]")))
                .hasMessageStartingWith("sample, line 4, vehicles[0].capacity[0]:");
    }

    @Test
    void aDescriptionInALegacyCodePageIsRefused() {
        byte[] latin =
                Samples.line("'description': 'Café'", "", "").replace('\'', '"').getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Samples.read(latin))
                .hasMessageContaining("vehicles[0].description")
                .hasMessageContaining("save the file as UTF-8");
    }

    private static void assertSame(String name, byte[] saved, String clean) {
        assertThat(Samples.fingerprint(Samples.read(saved)))
                .as(name)
                .isEqualTo(Samples.fingerprint(Samples.read(clean)));
    }
}
