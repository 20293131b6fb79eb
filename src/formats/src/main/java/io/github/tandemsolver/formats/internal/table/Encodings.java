package io.github.tandemsolver.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes a CSV file. Spreadsheet programs often save one in their country's code page, and don't say which. */
final class Encodings {
    /** The first is the commonest, and wins a tie. */
    private static final List<String> LATIN = List.of("windows-1252", "windows-1250", "x-MacRoman", "IBM850");

    private static final Pattern EAST_ASIAN = Pattern.compile("(?i)shift_jis|gb.*|big5|euc-.*");
    private static final Pattern FOREIGN_WORD = Pattern.compile("[^\\x00-\\x7f]{4}");
    /** What a wrong code page makes of accented letters: symbols in words, and capitals among small letters. */
    private static final Pattern MISREAD = Pattern.compile(
            "\\ufffd|(?<=\\p{L})[^\\x00-\\x7f\\p{L}\\u2019\\u00a0]|[^\\x00-\\x7f\\p{L}\\u2019\\u00a0](?=\\p{L})"
                    + "|(?<=\\p{Ll})[\\p{Lu}&&[^A-Z]]|(?<=\\p{L})[\\p{Lu}&&[^A-Z]](?=\\p{Ll})");

    private static final Pattern EXAMPLE = Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7f]\\p{L}{0,20}");

    private Encodings() {}

    static String decode(Source source, byte[] bytes) {
        Charset unicode = Text.charset(Arrays.copyOf(bytes, 4));
        try {
            return unicode.newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\ufeff", "");
        } catch (CharacterCodingException notUnicode) {
            if (!unicode.equals(UTF_8)) {
                throw source.error("The text is damaged or cut short.", "save the file again, as CSV in UTF-8");
            }
        }
        Charset guess = guess(bytes);
        String text = new String(bytes, guess);
        source.warn("The file is not in UTF-8, and was read as " + guess + ", which gives words such as ("
                + Words.quote(EXAMPLE.matcher(text)
                        .results()
                        .findFirst()
                        .map(MatchResult::group)
                        .orElse(""))
                + "). If that looks wrong, save it as CSV in UTF-8.");
        return text;
    }

    /** The detector needs many foreign letters, and takes a few accents for any script. */
    private static Charset guess(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();
        if (detected != null
                && Charset.isSupported(detected)
                && (EAST_ASIAN.matcher(detected).matches()
                        || FOREIGN_WORD
                                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                                .find())) {
            return Charset.forName(detected);
        }
        Map<Charset, Long> misreadings = new LinkedHashMap<>();
        LATIN.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .forEach(page -> misreadings.put(
                        page, MISREAD.matcher(new String(bytes, page)).results().count()));
        return Collections.min(misreadings.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}
