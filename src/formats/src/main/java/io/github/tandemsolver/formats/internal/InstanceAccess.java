package io.github.tandemsolver.formats.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.api.Instance;
import org.jspecify.annotations.Nullable;

/** Lets Tandem's other modules at an instance's contents, which its public methods must not name. */
public abstract class InstanceAccess {
    private static volatile @Nullable InstanceAccess registered;

    /** {@link Instance} calls this as it is loaded, and so before anybody has one to ask about. */
    public static void register(InstanceAccess access) {
        registered = access;
    }

    public static InstanceAccess get() {
        return requireNonNull(registered);
    }

    public abstract Contents contentsOf(Instance instance);

    /** The same file, after changes to what it describes. */
    public abstract Instance with(Instance instance, Contents contents);
}
