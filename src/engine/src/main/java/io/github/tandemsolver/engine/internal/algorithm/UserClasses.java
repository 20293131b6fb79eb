package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.internal.operator.Named;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds and creates the users' classes of one kind of operator. Whatever is wrong with a class gets an
 * {@link IllegalArgumentException}.
 */
record UserClasses<T, U>(String kind, Class<U> type, Function<U, T> adapter) {
    /** The service providers. One whose short name is taken goes by the name of its class. */
    List<Named<T>> providers(List<Named<T>> builtIn) {
        Set<String> taken = new HashSet<>(Set.of("none"));
        builtIn.forEach(named -> taken.add(named.name()));
        List<Named<T>> providers = new ArrayList<>();
        for (ServiceLoader.Provider<U> provider :
                fromServices(() -> ServiceLoader.load(type, loader()).stream().toList())) {
            String className = provider.type().getName();
            String name = shortName(provider.type().getSimpleName());
            providers.add(named(taken.add(name) ? name : className, className, () -> fromServices(provider)));
        }
        return providers;
    }

    boolean isClassName(String name) {
        return name.contains(".") || loader().getResource(name + ".class") != null;
    }

    Named<T> byClassName(String className) {
        try {
            Class<? extends U> own = Class.forName(className, false, loader()).asSubclass(type);
            return named(className, className, () -> instantiate(own));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "The %s (%s) is not a class on the class path.\nMaybe add its jar, or write a nested class as Outer$Inner."
                            .formatted(kind, className),
                    e);
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    "The %s (%s) must be a class that implements %s.".formatted(kind, className, type.getName()), e);
        } catch (LinkageError e) {
            throw notCreated(className, e);
        }
    }

    /** {@code FirstRouteCrossover} becomes {@code first-route-crossover}, and {@code PMXCrossover} {@code pmx-crossover}. */
    static String shortName(String simpleName) {
        return simpleName
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_", "-")
                .toLowerCase(Locale.ROOT);
    }

    private Named<T> named(String name, String className, Supplier<U> factory) {
        return new Named<>(name, className, "Your own", () -> adapter.apply(factory.get()));
    }

    private ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : type.getClassLoader();
    }

    private U instantiate(Class<? extends U> own) {
        try {
            return own.getConstructor().newInstance();
        } catch (InvocationTargetException | LinkageError e) {
            throw notCreated(own.getName(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The %s (%s) cannot be created.\nMaybe make it public, with a public constructor without parameters."
                            .formatted(kind, own.getName()),
                    e);
        }
    }

    private <R> R fromServices(Supplier<R> action) {
        try {
            return action.get();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new IllegalArgumentException(
                    "A %s in META-INF/services/%s cannot be created: %s\nMaybe correct that file, or the class that it names."
                            .formatted(kind, type.getName(), e.getMessage()),
                    e);
        }
    }

    private IllegalArgumentException notCreated(String className, Throwable fault) {
        return new IllegalArgumentException(
                "The %s (%s) cannot be created: %s"
                        .formatted(kind, className, fault.getCause() == null ? fault : fault.getCause()),
                fault);
    }
}
