package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Table;
import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.report.internal.Page;
import java.util.ArrayList;
import java.util.List;

/** A study's {@code index.html}. */
public final class StudyPage {
    private StudyPage() {}

    public static String of(Findings findings) {
        List<View> views = new ArrayList<>();
        if (findings.trials.size() > 1) {
            views.add(View.of("All instances", findings));
        }
        findings.trials.forEach(trial -> views.add(View.of(trial.subject.name(), findings.only(List.of(trial)))));
        Data data = new Data(
                findings.study.label(),
                findings.study.title,
                findings.protocol.describe(),
                findings.protocol.countsGenerations(),
                PaperComparison.of(findings),
                findings.study == Study.ELECTRIC
                        ? List.of()
                        : findings.study.criteria().stream()
                                .map(Criterion::label)
                                .toList(),
                findings.names,
                new Table(
                        List.of("instance", "stops", "seeds", "gaps are from", "vehicles", "cost"),
                        findings.trials.stream().map(StudyPage::row).toList()),
                views);
        return new Page("Study: " + data.study(), data)
                .style(StudyPage.class, "study.css")
                .script(StudyPage.class, "study.js")
                .html();
    }

    private static List<String> row(Trial trial) {
        return List.of(
                trial.subject.name(),
                Integer.toString(trial.subject.stops()),
                Integer.toString(trial.blocks.size()),
                trial.subject.bestKnown() == null
                        ? "the best run of this study"
                        : "best known: " + trial.reference.source(),
                Integer.toString(trial.reference.vehicles()),
                Table.number(trial.reference.cost(), 2));
    }

    record Data(
            String study,
            String title,
            String limit,
            boolean countsGenerations,
            PaperComparison paper,
            List<String> criteria,
            List<String> variants,
            Table instances,
            List<View> views) {}
}
