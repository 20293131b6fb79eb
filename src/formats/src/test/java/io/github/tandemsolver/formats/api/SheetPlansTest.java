package io.github.tandemsolver.formats.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Plans as spreadsheets, and ids of text in the other plan files. */
class SheetPlansTest {
    private static final String FORMULA = "=HYPERLINK(\"http://example.com\")";

    private final Instance instance =
            Sheets.read("""
        id,name,lat,lon,weight (kg),from,service,address,pickup lat,pickup lon,pickup address,status
        007,"=HYPERLINK(""http://example.com"")",45.75,4.85,12.5,8:00,10,1 Elm Street,,,,+33 1
        B/2,School,45.75,4.85,5,9:00,5,2 Oak Street,45.75,4.85,Farm Lane,-3.5
        C,Too heavy,45.75,4.85,500,,,,,,,@home
        """, "id,driver,lat,lon,capacity,phone\nVan 1.5,Anna,45.75,4.85,100,555");

    private final Plan plan = Plan.of(
            instance.problem(),
            List.of(Route.of(
                    instance.problem().vehicles().get(0),
                    instance.problem().stops().stream()
                            .filter(stop -> !stop.id().equals("C"))
                            .toList())));

    @Test
    void csvHasARowForEachStopAndKeepsTextAsText() {
        assertThat(new String(PlanFiles.toCsv(instance, plan), UTF_8).lines())
                .containsExactly(
                        "\ufeffvehicle,vehicle name,stop,type,order,name,arrival,start,departure,window,load (kg),distance (km),latitude,longitude,status,reason,address,pickup address,order's status,phone",
                        "Van 1.5,Anna,,start,,,,,08:45,,12.5,0,45.75,4.85,,,,,,555",
                        "Van 1.5,Anna,1,delivery,007,\"'=HYPERLINK(\"\"http://example.com\"\")\",08:45,08:45,08:55,from 08:00,0,0,45.75,4.85,planned,,1 Elm Street,,'+33 1,555",
                        "Van 1.5,Anna,2,pickup,B/2,School,08:55,08:55,09:00,,5,0,45.75,4.85,planned,,,Farm Lane,-3.5,555",
                        "Van 1.5,Anna,3,delivery,B/2,School,09:00,09:00,09:05,from 09:00,0,0,45.75,4.85,planned,,2 Oak Street,,-3.5,555",
                        "Van 1.5,Anna,,end,,,09:05,,,,,0,45.75,4.85,,,,,,555",
                        "\"\",,,delivery,C,Too heavy,,,,,,,45.75,4.85,unserved,\"It "
                                + Explanations.unserved(instance, plan)
                                        .values()
                                        .iterator()
                                        .next() + ".\",,,'@home,");
    }

    @Test
    void aWorkbookHasRealTimesAndNoFormula() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(PlanFiles.toXlsx(instance, plan)))) {
            Row first = workbook.getFirstSheet().read().get(2);

            assertThat(first.getCell(4).getValue()).isEqualTo("007");
            assertThat(first.getCell(5).getType()).isEqualTo(CellType.STRING);
            assertThat(first.getCell(5).getValue()).isEqualTo(FORMULA);
            assertThat(first.getCell(7).asDate().toLocalTime()).isEqualTo(LocalTime.of(8, 45));
            assertThat(workbook.findSheet("Unserved")
                            .orElseThrow()
                            .read()
                            .get(1)
                            .getCellText(4))
                    .startsWith("It can never be served");
        }
    }

    @Test
    void ordersWithSemicolonsGetAPlanWithSemicolonsAndDecimalCommas() {
        Instance french = Sheets.read("id;lat;lon;date\nA;45,75;4,85;14/03/2026", Sheets.VAN);

        assertThat(new String(PlanFiles.toCsv(french, Samples.oneRoute(french)), UTF_8))
                .contains("Van;;1;stop;A;;2026-03-14 00:00;", ";45,75;4,85;");
    }

    @Test
    void aJsonPlanWithIdsOfTextIsReadBackAndASolFileIsRefused() {
        String json = PlanFiles.toJson(instance, plan);

        assertThat(json).contains("\"vehicle\": \"Van 1.5\"", "\"id\": \"007\"").doesNotContain("\"shift\"");
        assertThat(PlanFiles.read(instance, "plan", new ByteArrayInputStream(json.getBytes(UTF_8)))
                        .routes())
                .isEqualTo(plan.routes());
        assertThatThrownBy(() -> PlanFiles.checkWritable(instance, Path.of("plan.sol")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs ids that are whole numbers");
    }

    @Test
    void aBenchmarksPlanHasItsTimesAsNumbers() throws IOException {
        Instance benchmark = Samples.read(Samples.of(Format.LI_LIM));
        Plan route = Samples.oneRoute(benchmark);
        List<String> first = Sheets.rows(new String(PlanFiles.toCsv(benchmark, route), UTF_8))
                .get(2);

        assertThat(Double.parseDouble(first.get(6)))
                .isCloseTo(
                        benchmark
                                .units()
                                .time(route.routes()
                                        .get(0)
                                        .schedule()
                                        .calls()
                                        .get(0)
                                        .arrival()),
                        within(0.005));
    }
}
