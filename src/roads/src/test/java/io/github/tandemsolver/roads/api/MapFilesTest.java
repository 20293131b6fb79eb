package io.github.tandemsolver.roads.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

class MapFilesTest {
    /** A hundredth of a degree along the equator. */
    static final String ONE_ROAD = """
            <osm><node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.01"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way></osm>
            """;

    static final List<Point> ENDS = List.of(new Point(0, 0), new Point(0.01, 0));

    @TempDir
    Path folder;

    @Test
    void everyEncodingIsToldByItsContent() throws IOException {
        assertThat(metresOn("a.osm.pbf", pbf())).isEqualTo(1112);
        assertThat(metresOn("a.osm.gz", zipped(ONE_ROAD))).isEqualTo(1112);
        assertThat(metresOn("MAP (1).OSM.txt", ("\ufeff" + ONE_ROAD.replace("\n", "\r\n")).getBytes(UTF_8)))
                .isEqualTo(1112);
    }

    @Test
    void whatIsNoMapIsRefusedAtOnce() throws IOException {
        assertRefusedOnOpening(folder.resolve("lost.osm"), "lost.osm: The map does not exist");
        assertRefusedOnOpening(folder, "is a folder");
        assertRefusedOnOpening(Files.createFile(folder.resolve("empty.osm.pbf")), "is empty");
        assertRefusedOnOpening(
                Files.writeString(folder.resolve("a.pbf"), "<html>Not found</html>"), "no OpenStreetMap");
        assertRefusedOnOpening(Files.writeString(folder.resolve("a.osm.bz2"), "BZh91AY"), "unpack it");
        assertRefusedOnOpening(
                Files.writeString(folder.resolve("a.osm"), "<!DOCTYPE osm>" + ONE_ROAD), "no OpenStreetMap");
    }

    @Test
    void aMapLargerThanTheHeapIsRefusedAtOnce() throws IOException {
        Path map = Files.write(folder.resolve("planet.osm.pbf"), pbf());
        try (RandomAccessFile sparse = new RandomAccessFile(map.toFile(), "rw")) {
            sparse.setLength(Runtime.getRuntime().maxMemory() + 1);
        }
        assertRefusedOnOpening(map, "too large");
    }

    @Test
    void aMapThatIsCutShortIsRefusedAndLeavesNoImport() throws IOException {
        for (byte[] whole : List.of(pbf(), zipped(ONE_ROAD), ONE_ROAD.getBytes(UTF_8))) {
            assertThatThrownBy(() -> metresOn("cut", Arrays.copyOf(whole, whole.length - 12)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("cut: The map is damaged", "download it again");
        }
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            assertThat(files.filter(Files::isDirectory)).isEmpty();
        }
    }

    @Test
    void aMapWithoutRoadsForTheProfileSaysSo() {
        for (String map : List.of(
                ONE_ROAD.replace("residential", "footway"),
                ONE_ROAD.replace("</way>", "<tag k=\"access\" v=\"no\"/></way>"))) {
            assertThatThrownBy(() -> metresOn("park.osm", map.getBytes(UTF_8)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no roads for the profile (car)");
        }
    }

    private void assertRefusedOnOpening(Path map, String cause) {
        assertThatThrownBy(() -> RoadMap.open(map, folder.resolve("cache"), line -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "Maybe");
    }

    private long metresOn(String name, byte[] content) throws IOException {
        return RoadMap.open(Files.write(folder.resolve(name), content), folder.resolve("cache"), line -> {})
                .travel("car", ENDS)
                .distances()
                .get(0, 1);
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** The same road. */
    private static byte[] pbf() throws IOException {
        Osmformat.PrimitiveBlock data = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder()
                        .addAllS(Stream.of("", "highway", "residential")
                                .map(ByteString::copyFromUtf8)
                                .toList()))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addNodes(Osmformat.Node.newBuilder().setId(1).setLat(0).setLon(0))
                        .addNodes(Osmformat.Node.newBuilder().setId(2).setLat(0).setLon(100_000)))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(Osmformat.Way.newBuilder()
                                .setId(1)
                                .addKeys(1)
                                .addVals(2)
                                .addAllRefs(List.of(1L, 1L))))
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeBlock("OSMHeader", Osmformat.HeaderBlock.getDefaultInstance().toByteString(), bytes);
        writeBlock("OSMData", data.toByteString(), bytes);
        return bytes.toByteArray();
    }

    private static void writeBlock(String type, ByteString content, OutputStream bytes) throws IOException {
        byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        new DataOutputStream(bytes).writeInt(header.length);
        bytes.write(header);
        bytes.write(blob);
    }
}
