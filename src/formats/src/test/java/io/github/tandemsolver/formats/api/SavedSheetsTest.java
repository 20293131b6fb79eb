package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as people type them and as programs save them. */
class SavedSheetsTest {
    private static final String CLEAN = """
        id,name,latitude,longitude,weight,from,to,service
        A-1,Café Müller,45.76,-4.83,12.5,08:00,10:30,5
        A-2,Crèche,45.77,-4.81,1200,13:00,17:00,10
        """;
    private static final String VAN = "id,lat,lon,capacity\nVan,45.75,-4.85,2000\n";
    private static final long HOUR = 360_000;

    static Stream<Named<UnaryOperator<String>>> ways() {
        return Stream.of(
                way(
                        "semicolons and decimal commas",
                        text -> text.replace(',', ';').replace('.', ',').replace("1200", "1.200")),
                way("quoted decimal commas", text -> text.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
                way("a separator after each row", text -> text.replaceAll("(?m)(\\d)$", "$1,")),
                way("tabs", text -> text.replace(',', '\t')),
                way("a line that names the separator", text -> "sep=|\n" + text.replace(',', '|')),
                way("spaces after commas", text -> text.replace(",", ", ")),
                way("old line ends", text -> text.replace('\n', '\r')),
                way(
                        "titles and empty rows",
                        text -> "Orders, by customer\n# Exported today\n\n" + text.replace("\n", "\n,,,\n\n")),
                way("a total and a note", text -> text + "Total,,,,1212.5,,,15\nPrinted by the office\n"),
                way(
                        "a repeated header",
                        text -> text.replace("A-2", text.lines().findFirst().orElseThrow() + "\nA-2")),
                way("a row of units", text -> text.replaceFirst("\n", "\n-,-,deg,deg,kg,hh:mm,hh:mm,min\n")),
                way(
                        "other headers",
                        text -> text.replaceFirst(
                                ".*",
                                "Order No.,CUSTOMER ,Lat,lng,Weight [kg],Time Window Start,latestTime,service_time_min")),
                way(
                        "twelve hours",
                        text -> text.replace("08:00", "8:00 AM")
                                .replace("13:00", "1 p.m.")
                                .replace("17:00", "5:00:00\u202fPM")),
                way(
                        "fractions of a day",
                        text -> text.replace("08:00", "0.333333333").replace("10:30", "0.4375")),
                way(
                        "units in cells",
                        text -> text.replace("12.5", "12.5 kg")
                                .replace("1200", "1.2t")
                                .replace(",5\n", ",300 s\n")
                                .replace(",10\n", ",0:10\n")),
                way("thousands", text -> text.replace("1200", "\"1,200\"")),
                way(
                        "wide digits and a true minus",
                        text -> text.replace("1200", "１２００").replace(",-", ",−")),
                way("compass points", text -> text.replace("-4.83", "4.83° W").replace("45.76", "N 45.76")),
                way(
                        "one cell for a place",
                        text -> text.replace("latitude,longitude", "GPS")
                                .replaceAll("(45\\.\\d+),(-4\\.\\d+)", "\"$1, $2\"")),
                way(
                        "one cell for a window",
                        text -> text.replace("from,to", "slot")
                                .replace("08:00,", "8 – ")
                                .replace("13:00,17:00", "1-5 pm")),
                way(
                        "separate accents and no-break spaces",
                        text -> Normalizer.normalize(text, Normalizer.Form.NFD).replace(' ', '\u00a0')));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void givesTheSameProblem(UnaryOperator<String> way) throws IOException {
        assertThat(way.apply(CLEAN)).isNotEqualTo(CLEAN);
        assertThat(Sheets.fingerprint(Sheets.read(way.apply(CLEAN), VAN)))
                .isEqualTo(Sheets.fingerprint(Sheets.read(CLEAN, VAN)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Café Müller",
        "UTF-16LE, Café Müller",
        "UTF-32, Café Müller",
        "windows-1252, Café Müller",
        "windows-1252, Großmarkt Núñez",
        "x-MacRoman, Crèche de la Forêt",
        "IBM850, Bäckerei Müller",
        "windows-1250, Piekarnia Łódź Wałbrzych",
        "windows-1251, Пекарня на улице Пушкина около вокзала",
        "Shift_JIS, 東京駅前のパン屋さんとお花屋さん",
        "GBK, 北京市朝阳区建国路的面包店和花店"
    })
    void anyCommonEncodingKeepsTheNames(String encoding, String name) {
        byte[] saved = ("id,name,lat,lon\n1," + name + ",45.7,4.8\n2," + name + ",45.8,4.8\n")
                .getBytes(Charset.forName(encoding));

        assertThat(Sheets.read(saved, Sheets.VAN).problem().stops().get(0).description())
                .isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14T08:00",
                "2026-03-14 8:00:00+01:00",
                "14.03.2026 08:00",
                "14/3/26 8:00",
                "3/14/2026 8:00 AM",
                "\"Sat, 14 Mar 2026 08:00\"",
                "\"March 14, 2026, 8 am\"",
                "46095.333333"
            })
    void aDateWithATimeIsUnixTimeOnTheLocalClock(String written) {
        assertThat(Sheets.stop("from,to", written + ",10:00").windows())
                .containsExactly(new TimeWindow(unix("2026-03-14T08:00"), unix("2026-03-14T10:00")));
    }

    @Test
    void aWorkbooksDatesAndAVehiclesClockTimesMeetOnOneDay() throws IOException {
        Problem problem = Samples.read(Sheets.workbook(
                        "Orders",
                        "id,lat,lon,from\n7,45.7,4.8,2026-03-04T08:00",
                        "Fleet",
                        "id,lat,lon,from,to\n1,45.7,4.9,22:00,26:00"))
                .problem();

        assertThat(problem.stops().get(0).id()).isEqualTo("7");
        assertThat(problem.stops().get(0).windows().get(0).open()).isEqualTo(unix("2026-03-04T08:00"));
        assertThat(problem.vehicles().get(0).shift())
                .isEqualTo(new TimeWindow(unix("2026-03-04T22:00"), unix("2026-03-05T02:00")));
    }

    @Test
    void oneClearDateOrAHeaderTellsHowTheOthersAreWritten() {
        String orders = "id,lat,lon,date\nA,45.7,4.8,3/4/2026\nB,45.7,4.9,3/5/2026\n";

        assertThat(Sheets.read(orders + "C,45.7,4.9,3/13/2026", Sheets.VAN)
                        .problem()
                        .stops()
                        .get(0)
                        .windows()
                        .get(0)
                        .open())
                .isEqualTo(unix("2026-03-04T00:00"));
        assertThat(Sheets.read(orders.replace("date", "date (dd/mm/yyyy)"), Sheets.VAN)
                        .problem()
                        .stops()
                        .get(0)
                        .windows()
                        .get(0)
                        .open())
                .isEqualTo(unix("2026-04-03T00:00"));
        assertThatThrownBy(() -> Sheets.read(orders, Sheets.VAN))
                .hasMessageContaining(
                        "row 2, column D (date): The value (3/4/2026) may have its day or its month first");
    }

    @Test
    void aSingleUnclearDateIsLeftOutWithAWarning() {
        Instance instance = Sheets.read("id,lat,lon,from,to\nA,45.7,4.8,3/4/2026 20:00,0:00", Sheets.VAN);

        assertThat(instance.problem().stops().get(0).windows()).containsExactly(new TimeWindow(20 * HOUR, 24 * HOUR));
        assertThat(instance.warnings()).anyMatch(warning -> warning.contains("2026-04-03 or 2026-03-04"));
    }

    @Test
    void idsLoseTheirPointOnlyIfAllHaveIt() {
        assertThat(Sheets.read("id,lat,lon\n7.0,45.7,4.8\n8.0,45.7,4.8", Sheets.VAN)
                        .problem()
                        .stops())
                .map(Stop::id)
                .containsExactly("7", "8");
        assertThat(Sheets.read("id,lat,lon\n7.0,45.7,4.8\n7.1,45.7,4.8", Sheets.VAN)
                        .problem()
                        .stops())
                .map(Stop::id)
                .containsExactly("7.0", "7.1");
    }

    @Test
    void timesWithOtherOffsetsAreMovedToTheFirst() {
        assertThat(Sheets.stop("from,to", "2026-03-14T08:00+01:00,2026-03-14T09:00Z")
                        .windows())
                .containsExactly(new TimeWindow(unix("2026-03-14T08:00"), unix("2026-03-14T10:00")));
    }

    private static long unix(String moment) {
        return 100 * LocalDateTime.parse(moment).toEpochSecond(ZoneOffset.UTC);
    }

    private static Named<UnaryOperator<String>> way(String name, UnaryOperator<String> change) {
        return Named.of(name, change);
    }
}
