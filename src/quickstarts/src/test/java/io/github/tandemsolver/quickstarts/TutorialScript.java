package io.github.tandemsolver.quickstarts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns a tutorial into a shell script that does what its text says. The sentence before a block decides: a block is saved as
 * a file, replaces some text in one, or is run. Each line of a block of text must be in what the commands before it printed.
 */
final class TutorialScript {
    private static final Pattern BLOCK = Pattern.compile("([^\\n]*)\\n\\n```(\\w+)\\n((?s:.*?))\\n```");
    private static final Pattern SAVE = Pattern.compile("Save this as `([^`]+)`:$");
    private static final Pattern REPLACE = Pattern.compile("In `([^`]+)`, replace `([^`]+)` with:$");

    private TutorialScript() {}

    static String of(String tutorial) {
        return BLOCK.matcher(tutorial)
                .results()
                .map(block -> step(block.group(1), block.group(2), block.group(3)))
                .collect(Collectors.joining("\n", "set -e\n", "\n"));
    }

    private static String step(String sentence, String language, String block) {
        Matcher save = SAVE.matcher(sentence);
        if (save.find()) {
            return "mkdir -p \"$(dirname %1$s)\"; printf '%%s\\n' %2$s > %1$s".formatted(save.group(1), quoted(block));
        }
        Matcher replace = REPLACE.matcher(sentence);
        if (replace.find()) {
            return "old=%2$s new=%3$s text=$(cat %1$s); printf '%%s\\n' \"${text/\"$old\"/$new}\" > %1$s"
                    .formatted(replace.group(1), quoted(replace.group(2)), quoted(block));
        }
        return switch (language) {
            case "sh" -> "trap 'cat .printed' EXIT; {\n" + block + "\n} > .printed 2>&1";
            case "text" ->
                block.lines()
                        .map(line ->
                                "grep -qF -- %1$s .printed || { echo Missing: %1$s; exit 1; }".formatted(quoted(line)))
                        .collect(Collectors.joining("\n"));
            default -> throw new AssertionError("The reader is not told what to do with the block after: " + sentence);
        };
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
