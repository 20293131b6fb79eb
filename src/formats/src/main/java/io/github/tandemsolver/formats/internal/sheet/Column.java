package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.table.Cell;
import io.github.tandemsolver.formats.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column, with its header taken apart.
 *
 * @param words in lower case, without the unit
 * @param note what stands in brackets, or a unit as the last word
 */
record Column(int index, String header, List<String> words, String note) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");

    /** Takes the cell below the header too, if the sheet has a row of units. */
    static Column of(int index, Cell header, Cell unit) {
        String plain = Cell.of(header.text().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .plain();
        Matcher brackets = BRACKETS.matcher(plain);
        String note = brackets.find() ? brackets.group(1).strip() : unit.plain().replaceAll("[()\\[\\]]|^-$", "");
        List<String> words = new ArrayList<>(Pattern.compile("[\\p{L}\\d€$£]+")
                .matcher(brackets.replaceAll(" ").replace("/", " per "))
                .results()
                .map(MatchResult::group)
                .toList());
        int last = words.size() - 1;
        if (note.isEmpty()
                && last > 0
                && !words.contains("per")
                && Unit.named(words.get(last)).isPresent()) {
            note = words.remove(last);
            if (last > 1 && words.get(last - 1).equals("in")) {
                words.remove(last - 1);
            }
        }
        return new Column(index, header.text(), List.copyOf(words), note);
    }

    /** What a vocabulary looks up. */
    String key() {
        return String.join("", words);
    }

    Optional<Unit> unit() {
        return Unit.named(note);
    }

    boolean isAddress() {
        return SheetTerms.isAddress(header) && !Character.isDigit(header.charAt(0)) && words.size() <= 3;
    }

    @Override
    public String toString() {
        return "column " + Table.letterOf(index) + (header.isEmpty() ? "" : " (" + Words.quote(header) + ")");
    }
}
