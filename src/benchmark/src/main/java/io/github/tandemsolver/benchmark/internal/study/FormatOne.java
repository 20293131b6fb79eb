package io.github.tandemsolver.benchmark.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Turns what a folder of format 1 holds into format 2. That format knew only time limits, and counted no generations. */
final class FormatOne {
    private FormatOne() {}

    static JsonNode upgradeManifest(JsonNode stored) {
        if (stored instanceof ObjectNode manifest && manifest.path("format").intValue() == 1) {
            manifest.put("format", 2);
            manifest.putObject("protocol")
                    .put("isPapers", false)
                    .put("generations", 0)
                    .put("unimprovedGenerations", 0)
                    .set("millis", manifest.remove("millis"));
        }
        return stored;
    }

    static JsonNode upgradeRun(JsonNode stored) {
        if (stored instanceof ObjectNode run
                && run.path("spec") instanceof ObjectNode spec
                && spec.path("format").intValue() == 1) {
            spec.put("format", 2);
            run.put("generations", RunResult.UNKNOWN);
            for (JsonNode step : run.path("curve")) {
                if (step instanceof ObjectNode object) {
                    object.put("generation", RunResult.UNKNOWN);
                }
            }
        }
        return stored;
    }
}
