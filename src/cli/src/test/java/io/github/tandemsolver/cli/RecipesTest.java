package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Solves each JSON recipe of the manual, and expects the cost that the text before it states. */
class RecipesTest {
    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> eachRecipeHasItsStatedCost() throws IOException {
        List<String> sections =
                List.of(Files.readString(Run.ROOT.resolve("docs/recipes.md")).split("\n## "));
        String matrices = jsonOf(sections.get(0));
        assertThat(sections).hasSizeGreaterThan(10);
        return sections.stream()
                .skip(1)
                .map(section -> DynamicTest.dynamicTest(
                        section.lines().findFirst().orElseThrow(), () -> solve(section, matrices)))
                .toList();
    }

    private void solve(String section, String matrices) throws IOException {
        Path file = Files.writeString(folder.resolve("recipe.json"), "{" + jsonOf(section) + "," + matrices + "}");
        Path plan = folder.resolve("plan.json");
        String cost = section.replaceFirst("(?s).*The\\s+plan\\s+costs\\s+(\\d+).*", "$1");

        Run solved = Run.tandem("solve", file, "--config", Run.stepLimit(folder, 8), "--out", plan);
        Run checked = Run.tandem("check", file, plan);

        assertThat(solved.code()).as(solved.err()).isZero();
        assertThat(solved.err()).doesNotContainIgnoringCase("warning");
        assertThat(new ObjectMapper()
                        .readTree(plan.toFile())
                        .at("/summary/cost")
                        .asText())
                .isEqualTo(cost);
        assertThat(checked.code()).as(checked.out()).isZero();
        assertThat(checked.out()).contains(cost + ".00");
    }

    /** Without its outer braces. */
    private static String jsonOf(String section) {
        return section.replaceFirst("(?s).*?```json\\s+\\{(.*?)}\\s+```.*", "$1");
    }
}
