package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSheetsTest {
    @Test
    void everyBadRowOfBothSheetsIsReportedAtOnce() throws IOException {
        byte[] workbook = Sheets.workbook("Orders", """
            Monday
            id,lat,lon,weight,from,to
            A,45.76,4.83,heavy,8:00,10:00
            B,45.76,,1,8:00,10:00
            A,45.76,4.83,1,11:00,10:00
            D,4.84,45.75,1,8.30,
            E,0,0,-1,,
            F,45.77,4.81,1,,
            """, "Vans", "id,lat,lon,capacity\nVan,45.75,4.85,");

        assertThatThrownBy(() -> Samples.read(workbook))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "sample, sheet (Orders), row 3, column D (weight): The value (heavy) is not a number.\nMaybe write one such as 12.5",
                        "row 4, column C (lon): The value is missing",
                        "row 5, column A (id): The value (A) is the id of another order (in row 3)",
                        "row 5, column F (to): The value (10:00) ends a time window before it starts",
                        "row 6, column B (lat): The value (4.84) lies far from most other places, but would lie among them with its latitude and longitude swapped",
                        "row 6, column E (from): The value (8.3) is no time",
                        "row 7, column B (lat): The value (0) puts the place at 0, 0",
                        "row 7, column D (weight): The value (-1) is negative",
                        "sheet (Vans), row 2, column D (capacity): The value is missing");
    }

    @Test
    void aFaultOfManyRowsIsSpeltOutForTheFirstAndListsTheRest() {
        String rows = IntStream.range(0, 30)
                .mapToObj(id -> id + ",45.7,4.8," + (id == 20 ? "8:00" : "soon") + "\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> Sheets.read("id,lat,lon,from\n" + rows, Sheets.VAN))
                .hasMessageContaining("row 11, column D")
                .hasMessageEndingWith("in rows 12-21, 23-31.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        id,address,city\\nA,1 Elm Street,Lyon                      | has addresses but no coordinates, and Tandem does not geocode
        id,name,lat\\nA,B,45.7                                     | only one of the columns (latitude) and (longitude)
        id,lat,lon,servcie\\nA,45.7,4.8,5                          | you meant (service)
        id,lat,lon,to,latest\\nA,45.7,4.8,9:00,10:00               | column E (latest): The column means the same as column D (to)
        id,lat,lon,weight,volume\\nA,45.7,4.8,1,1                  | unclear whether this capacity is for column D (weight) or column E (volume)
        id;lat;lon;weight\\nA;45.7;4.8;1,250                       | may have decimals or thousands
        id,lat,lon\\nA,122.4,37.7                                  | swap the latitude and the longitude
        id,lat,lon\\nA,4.83,45.76\\nB,4.81,45.77                   | vehicles.csv, row 2, column B (lat): The value (45.75) lies far
        id,lat,lon,weight\\nA,45.7,4.8,12,5                        | column E: The value (5) stands beyond the last header
        id,lat,lon,weight,from\\nA,45.7,4.8,1,\\nB,45.7,4.8,12,5, | row 3, column F: The value stands beyond the last header
        id,lat,lon,from\\nA,45.7,4.8,28800                         | is no time or date
        id,lat,lon,service\\nA,45.7,4.8,3600                       | would be more than a day in minutes
        id,lat,lon,type\\nA,45.7,4.8,pair                          | does not fit the coordinates of its row
        id,lat,lon,prize,priority\\nA,45.7,4.8,5,high              | is a prize beside a priority
        id,lat,lon,release time\\nA,45.7,4.8,9:00                  | brings no amount from the depot
        id,lat,lon,cost per late hour\\nA,45.7,4.8,9               | has no due time
        id,lat,lon,name\\nA,45.7,4.8,"Open\\nB,45.7,4.8,x          | row 2: A quotation mark opens a value
        id,lat,lon                                                 | has no rows below its header
        1,45.7,4.8                                                 | No sheet has a row of headers for orders
        """)
    void isRefusedWithItsCause(String orders, String cause) {
        assertThatThrownBy(() -> Sheets.read(orders.replace("\\n", "\n"), Sheets.VAN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageContaining("\nMaybe ");
    }

    @Test
    void ordersAloneAskForVehiclesOrForCoordinates() {
        assertThatThrownBy(() -> Samples.read("id,lat,lon\n1,45.7,4.8"))
                .hasMessageContaining("no vehicles")
                .hasMessageContaining("--vehicles");
        assertThatThrownBy(() -> Samples.read("Customer;Street;Zip\nA;1 Elm Street;69001"))
                .hasMessageContaining("does not geocode");
    }

    @Test
    void aWorkbookThatCannotBeReadSaysWhy() throws IOException {
        String orders = "id,lat,lon\n1,45.7,4.8";
        byte[] whole = Sheets.workbook("Monday", orders, "Tuesday", orders, "Vehicles", Sheets.VAN);

        assertThatThrownBy(() -> Samples.read(whole))
                .hasMessageContaining("Several sheets look like orders: (Monday), (Tuesday)");
        assertThatThrownBy(() -> Samples.read(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Samples.read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining("old .xls");
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int mebibyte = 0; mebibyte <= 128; mebibyte++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> Samples.read(packed.toByteArray()))
                .hasMessageContaining("Unpacked, the workbook is larger than the limit of 128 MiB");
        assertThatThrownBy(() -> Sheets.read(new byte[33 << 20], Sheets.VAN)).hasMessageContaining("limit of 32 MiB");
        assertThatThrownBy(() -> Sheets.read("lat,lon\n" + "45.7,4.8\n".repeat(25_000), Sheets.VAN))
                .hasMessageContaining("limit of 25000 rows");
        assertThatThrownBy(() -> Sheets.read("lat,lon\n" + "45.7,4.8\n".repeat(20_001), Sheets.VAN))
                .hasMessageContaining("orders.csv, row 20002: There are more than the limit of 20000 stops");
    }
}
