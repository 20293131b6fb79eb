package io.github.tandemsolver.service.internal.store;

import io.github.tandemsolver.service.internal.state.JobState;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The jobs that were solved or changed last, so that the next change need not read the file again. They give way when memory is short. */
final class RecentJobs {
    private static final int MOST = 16;

    private final Map<String, SoftReference<JobState>> byId = new LinkedHashMap<>();

    synchronized Optional<JobState> find(String id) {
        return Optional.ofNullable(byId.get(id)).map(SoftReference::get);
    }

    synchronized void keep(String id, JobState state) {
        byId.remove(id);
        byId.put(id, new SoftReference<>(state));
        if (byId.size() > MOST) {
            byId.remove(byId.keySet().iterator().next());
        }
    }

    /** Tells whether it was kept. */
    synchronized boolean forget(String id) {
        return byId.remove(id) != null;
    }
}
