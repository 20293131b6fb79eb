package org.acme.deliveries;

import java.time.Duration;
import java.time.LocalDateTime;

/** What a customer wants. The handover must lie between {@code from} and {@code until}. */
public record Order(String id, Place place, int crates, LocalDateTime from, LocalDateTime until, Duration handover) {}
