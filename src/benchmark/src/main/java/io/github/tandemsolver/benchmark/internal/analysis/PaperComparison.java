package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A study's results beside the published ones: a table for each of the paper's. It is empty under any other protocol. */
record PaperComparison(String note, List<Section> sections) {
    record Section(String title, Table table) {}

    static PaperComparison of(Findings findings) {
        if (!findings.protocol.isPapers()) {
            return new PaperComparison("", List.of());
        }
        List<Section> sections = PublishedFigure.of(findings.study).stream()
                .filter(figure -> findings.trials.stream().anyMatch(figure::concerns))
                .collect(Collectors.groupingBy(PublishedFigure::source, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(source -> new Section(
                        "The paper's " + source.getKey() + ", and this study", table(findings, source.getValue())))
                .toList();
        return new PaperComparison(
                sections.isEmpty()
                        ? "The paper has no figures for these instances. They are matched by the names of their files."
                        : "Runs of each variant on each instance: %d in the paper, and at least %d here."
                                .formatted(
                                        findings.study.papersSeeds,
                                        findings.trials.stream()
                                                .mapToInt(trial -> trial.blocks.size())
                                                .min()
                                                .orElseThrow()),
                sections);
    }

    void print(PrintWriter out) {
        for (Section section : sections) {
            out.printf("%n%s:%n", section.title);
            section.table.print(out, 2);
        }
        if (!note.isEmpty()) {
            out.println(note);
        }
    }

    /** A source has the same measures, in the same order, for each of its rows. */
    private static Table table(Findings findings, List<PublishedFigure> figures) {
        List<String> header = new ArrayList<>(List.of("instances", "variant"));
        figures.stream()
                .map(figure -> figure.measure().label)
                .distinct()
                .forEach(label -> header.addAll(List.of(label + ": paper", "here")));
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        for (PublishedFigure figure : figures) {
            Findings concerned = findings.only(
                    findings.trials.stream().filter(figure::concerns).toList());
            String instances = concerned.trials.size() == 1
                    ? concerned.trials.get(0).subject.name()
                    : figure.instances() + " (" + concerned.trials.size() + ")";
            double ours = figure.measure()
                    .of(concerned, findings.names.indexOf(figure.variant()), findings.names.indexOf(figure.other()));
            rows.computeIfAbsent(
                            List.of(figure.instances(), figure.variants()),
                            key -> new ArrayList<>(List.of(instances, figure.variants())))
                    .addAll(List.of(figure.value(), Table.number(ours, figure.measure().decimals)));
        }
        return new Table(header, List.copyOf(rows.values()));
    }
}
