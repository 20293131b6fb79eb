package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Words;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the columns mean. */
class SheetRulesTest {
    private static final String ORDERS = """
        id,type,name,latitude,longitude,weight (kg),pallets,from,to,window,service,setup,skills,priority,prize,release_time,due,cost_per_late_hour,cargo,incompatible,in_sequence,pickup name,pickup latitude,pickup longitude,pickup from,pickup service,max_ride_time
        1,delivery,Bakery,45.76,4.83,12.5,1,8:00,10:30,,5,2,7,20,,7:15,,,food,fuel,first,,,,,,
        2,collection,Garage,45.77,4.81,40,0,,,9:00-10:00; 14:00-16:00,0:10,,,,35.5,,,,fuel,,first,,,,,,
        3,,School,45.73,4.88,8,2,,12:00,,3,,,,,,11:00,24,,,,Farm,45.7,4.9,8:30,15,45
        """;
    private static final String VEHICLES = """
        id,name,start latitude,start longitude,end latitude,end longitude,returns,from,to,capacity (t),max pallets,skills,profile,speed factor,max stops,max travel time,max distance,max duration,fixed cost,cost per hour,cost per km,cost per task hour,cost per duty hour,overtime after,cost per overtime hour,break,break from,break to,reload time,max reloads,lifo
        10,Anna,45.75,4.85,,,,7:00,17:00,0.8,6,7,,0.8,30,6,120,9:30,50,20,0.4,5,18,480,9,30,11:30,13:00,20,2,yes
        11,,45.75,4.85,45.71,4.8,,8:00,,1.2,8,,bike,,,,,,,,0.1,,,,,,,,,,
        12,,45.75,4.85,,,no,,,1,1,,,,,,,,,,,,,,,,,,,,
        """;
    private static final String JSON = """
        {'vehicles': [
          {'id': 10, 'description': 'Anna', 'start': [4.85, 45.75], 'end': [4.85, 45.75], 'time_window': [25200, 61200], 'capacity': [800, 6],
           'skills': [7], 'speed_factor': 0.8, 'max_tasks': 30, 'max_travel_time': 21600, 'max_distance': 120000, 'max_duration': 34200,
           'costs': {'fixed': 50, 'per_hour': 20, 'per_km': 0.4, 'per_task_hour': 5, 'per_duty_hour': 18, 'overtime_after': 28800, 'per_overtime_hour': 9},
           'breaks': [{'id': 1, 'service': 1800, 'time_windows': [[41400, 46800]]}],
           'reloads': [{'id': 1, 'location': [4.85, 45.75], 'service': 1200}], 'max_reloads': 2, 'lifo': true},
          {'id': 11, 'start': [4.85, 45.75], 'end': [4.8, 45.71], 'time_window': [28800, 1e18], 'capacity': [1200, 8], 'profile': 'bike',
           'costs': {'per_hour': 0, 'per_km': 0.1}},
          {'id': 12, 'start': [4.85, 45.75], 'capacity': [1000, 1]}],
         'jobs': [
          {'id': 1, 'description': 'Bakery', 'location': [4.83, 45.76], 'delivery': [12.5, 1], 'time_windows': [[28800, 37800]], 'service': 300,
           'setup': 120, 'skills': [7], 'priority': 20, 'release_time': 26100, 'cargo': 'food'},
          {'id': 2, 'description': 'Garage', 'location': [4.81, 45.77], 'pickup': [40, 0], 'time_windows': [[32400, 36000], [50400, 57600]],
           'service': 600, 'prize': 35.5, 'cargo': 'fuel'}],
         'shipments': [{'amount': [8, 2], 'max_ride_time': 2700,
           'pickup': {'id': 3, 'description': 'Farm', 'location': [4.9, 45.7], 'time_windows': [[30600, 1e18]], 'service': 900},
           'delivery': {'id': 3, 'description': 'School', 'location': [4.88, 45.73], 'time_windows': [[0, 43200]], 'service': 180,
                        'due': 39600, 'cost_per_late_hour': 24}}],
         'incompatible': [['food', 'fuel']],
         'relations': [{'type': 'in_sequence', 'steps': [{'type': 'job', 'id': 1}, {'type': 'job', 'id': 2}]}]}
        """;

    @Test
    void theSameDayAsJsonCsvAndWorkbookIsTheSameProblem() throws IOException {
        String expected = Sheets.fingerprint(Samples.json(JSON));

        assertThat(Sheets.fingerprint(Sheets.read(ORDERS, VEHICLES))).isEqualTo(expected);
        assertThat(Sheets.fingerprint(Samples.read(Sheets.workbook("Orders", ORDERS, "Vehicles", VEHICLES))))
                .isEqualTo(expected);
        assertThat(Sheets.fingerprint(
                        Samples.read(Sheets.workbook("Read me", "Notes", "Sheet1", VEHICLES, "Sheet2", ORDERS))))
                .isEqualTo(expected);
    }

    @Test
    void theJsonThatSheetsAreStoredAsIsTheSameInstance() throws IOException {
        Instance sheets =
                Sheets.read(ORDERS.replace("id,", "id,Phone,").replaceAll("(?m)^(\\d),", "A/$1,+33 1,"), VEHICLES);
        Instance stored = Samples.read(Contents.of(sheets).notation().sheets().document());

        assertThat(Sheets.fingerprint(stored)).isEqualTo(Sheets.fingerprint(sheets));
        assertThat(PlanFiles.toCsv(stored, Samples.oneRoute(stored)))
                .isEqualTo(PlanFiles.toCsv(sheets, Samples.oneRoute(sheets)));
    }

    @Test
    void theTemplateIsTheSameAsAWorkbookAndAsCsv(@TempDir Path folder) throws IOException {
        Path data = Samples.ROOT.resolve("data/sheets");
        InstanceGenerator.writeCsv(40, 1, folder.resolve("orders.csv"), folder.resolve("vehicles.csv"));

        assertThat(folder.resolve("orders.csv")).hasSameTextualContentAs(data.resolve("orders.csv"));
        assertThat(folder.resolve("vehicles.csv")).hasSameTextualContentAs(data.resolve("vehicles.csv"));
        assertThat(Sheets.fingerprint(Instance.read(data.resolve("orders.xlsx"))))
                .isEqualTo(Sheets.fingerprint(Instance.read(
                        data.resolve("orders.csv"),
                        ReadOptions.defaults().withVehicles(data.resolve("vehicles.csv")))));
    }

    @Test
    void aRowMayStandForSeveralVehiclesAndAVehicleMayHaveSeveralShifts() {
        Instance instance = Sheets.read("id,lat,lon\nA,45.76,4.83", """
            vehicle,lat,lon,count,shift
            Van,45.75,4.85,2,
            Bike,45.75,4.85,,6:00-10:00
            Bike,45.75,4.85,,15:00-19:00
            Broken,45.75,4.85,0,
            """);

        assertThat(instance.problem().vehicles())
                .map(Vehicle::id)
                .containsExactly("Van-1", "Van-2", "Bike.1", "Bike.2");
    }

    @Test
    void aRowWithOnlyAPickupIsACollectionAndAnUnrelatedTypeIsOnlyCopied() {
        Instance instance = Sheets.read("""
            Order No,Type,Qty,From Lat,From Lon,To Lat,To Lon,Service
            A,Express,1,45.7,4.8,,,4
            B,Standard,1,,,45.7,4.9,4
            C,Express,1,45.7,4.8,45.7,4.9,4
            """, Sheets.VAN);

        assertThat(instance.problem().stops())
                .map(Words::activity)
                .containsExactly("collection", "delivery", "pickup", "delivery");
        assertThat(instance.problem().stops())
                .map(stop -> StopFields.of(stop).service)
                .containsOnly(24_000L);
        assertThat(instance.warnings()).anyMatch(warning -> warning.endsWith("only copied to the plan: Type."));
    }

    @Test
    void whatLimitsNothingOrLooksMisreadDrawsAWarning() {
        Instance instance = Sheets.read(
                "id,lat,lon,weight,volume,service,prize\nA,45.76,4.83,1,1,300,9\nB,52.5,13.4,1,1,5,9",
                "id,lat,lon,max weight\nVan,45.75,4.85,9");

        assertThat(String.join("\n", instance.warnings()))
                .contains(
                        "column E (volume): The vehicles have no capacity for this",
                        "row 2: The service is read as 300 minutes",
                        "row 3: The place (52.5, 13.4) lies hundreds",
                        "vehicles.csv, row 2: The sheets have prices, but this vehicle has none for driving");
    }

    @Test
    void theManualListsTheColumnsOfVehicles() {
        String manual = Samples.text(Samples.ROOT.resolve("docs/spreadsheets.md"));

        assertThat(VEHICLES.lines()
                        .findFirst()
                        .orElseThrow()
                        .replaceAll("capacity \\(t\\),max pallets,", "")
                        .split(",", -1))
                .allMatch(header -> manual.contains("`" + header + "`"));
    }
}
