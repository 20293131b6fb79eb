package io.github.tandemsolver.roads.internal.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.io.Words;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** An OpenStreetMap file, and the words for what can be wrong with it. */
final class MapFile {
    private static final int HEAD = 4_096;

    private static final Pattern ROOT_ELEMENT =
            Pattern.compile("(?>[^<]+|<\\?.*?\\?>|<!--.*?-->)*+<osm", Pattern.DOTALL);

    private final Path path;

    /** An import needs at least one byte of heap for so many bytes of the file, so a larger map is refused at once. */
    private enum Encoding {
        PBF(1),
        GZIP(2),
        XML(20);

        final int bytesPerHeapByte;

        Encoding(int bytesPerHeapByte) {
            this.bytesPerHeapByte = bytesPerHeapByte;
        }
    }

    MapFile(Path path) {
        this.path = path;
    }

    /** Refuses what is no map, or certainly too large, from its first bytes and its size. */
    void check() {
        if (Files.isDirectory(path)) {
            throw error("This is a folder.", "name a map in it");
        }
        try {
            if (Files.size(path) / encoding().bytesPerHeapByte
                    > Runtime.getRuntime().maxMemory()) {
                throw tooLarge();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Of the whole content. */
    String fingerprint() {
        try (DigestInputStream bytes =
                new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(bytes.getMessageDigest().digest(), 0, 16);
        } catch (IOException e) {
            throw unreadable(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** GraphHopper takes plain XML only if the name ends in {@code .osm}. */
    File forGraphHopper() {
        return new File(path.toString()) {
            private static final long serialVersionUID = 1;

            @Override
            public String getName() {
                return "map.osm";
            }
        };
    }

    InputException tooLarge() {
        return error(
                "The map is too large for the " + (Runtime.getRuntime().maxMemory() >> 20) + " MB that Java may use.",
                "allow more, as in JAVA_OPTS=-Xmx16g, or cut the map down to your region");
    }

    InputException damaged(Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            return tooLarge();
        }
        String reason = cause.getMessage() == null
                ? "it ends too early"
                : Words.quote(cause.getMessage().strip().replaceAll("\\s+", " "), 200);
        return error("The map is damaged or incomplete (" + reason + ").", "download it again");
    }

    InputException error(String fault, String remedy) {
        return new InputException(path + ": " + fault + "\nMaybe " + remedy + ".");
    }

    @Override
    public String toString() {
        return String.valueOf(path.getFileName());
    }

    private Encoding encoding() throws IOException {
        String head = headOf(Files.newInputStream(path));
        if (head.startsWith("OSMHeader", 6)) {
            return Encoding.PBF;
        }
        boolean isZipped = head.startsWith("\u001f\u008b");
        String text = isZipped ? unzippedHead() : head;
        // An XML parser would follow a document type to any address. One can stand only before the root element.
        if (!ROOT_ELEMENT.matcher(text).lookingAt()) {
            throw error(
                    head.isEmpty() ? "The file is empty." : "This is no OpenStreetMap file.",
                    head.startsWith("BZh") || head.startsWith("PK")
                            ? "unpack it first"
                            : "name a .osm.pbf, .osm or .osm.gz file");
        }
        return isZipped ? Encoding.GZIP : Encoding.XML;
    }

    private String unzippedHead() {
        try (InputStream bytes = Files.newInputStream(path)) {
            return headOf(new GZIPInputStream(bytes));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static String headOf(InputStream bytes) throws IOException {
        try (bytes) {
            return new String(bytes.readNBytes(HEAD), ISO_8859_1);
        }
    }

    private InputException unreadable(IOException cause) {
        return cause instanceof NoSuchFileException
                ? error("The map does not exist.", "check its name and the working folder")
                : error("The map cannot be read (" + OutputFile.reason(cause) + ").", "check its permissions");
    }
}
