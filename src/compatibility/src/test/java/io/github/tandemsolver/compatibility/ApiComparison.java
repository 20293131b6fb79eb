package io.github.tandemsolver.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.NotFoundException;

/** Lists what would break a program that was written against the {@code api} packages of an earlier jar. */
final class ApiComparison {
    /** Users switch over these. The Javadoc of every other enum says that it may grow. */
    private static final Set<String> CLOSED_ENUMS = Set.of("Stop$Kind", "Objective");

    /** Their Javadoc says that only Tandem implements them. */
    private static final Set<String> GROWING_INTERFACES = Set.of("ModelSolution", "RoutedVisit", "RoutingModel");

    private final List<String> breaks = new ArrayList<>();

    private ApiComparison() {}

    static List<String> breaks(Path earlier, List<Path> current, List<Path> libraries) throws NotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(List.of(earlier), libraries));
        options.setNewClassPath(classPath(current, libraries));
        ApiComparison comparison = new ApiComparison();
        for (JApiClass type :
                new JarArchiveComparator(options).compare(archives(List.of(earlier)), archives(current))) {
            CtClass old = type.getOldClass().orElse(null);
            if (old != null && old.getPackageName().endsWith(".api") && Modifier.isPublic(old.getModifiers())) {
                comparison.compare(type, old);
            }
        }
        return comparison.breaks;
    }

    private void compare(JApiClass type, CtClass old) throws NotFoundException {
        String name = old.getSimpleName();
        type.getConstructors().stream()
                .filter(constructor -> constructor
                        .getOldConstructor()
                        .filter(was -> !Modifier.isPackage(was.getModifiers()))
                        .isPresent())
                .forEach(constructor -> addChanges(name + " constructor", constructor));
        type.getMethods().stream()
                .filter(method -> method.getOldMethod().isPresent() || !GROWING_INTERFACES.contains(name))
                .forEach(method -> addChanges(name + "." + method.getName(), method));
        type.getFields().forEach(field -> addChanges(name + "." + field.getName(), field));
        CtClass current = type.getNewClass().orElse(null);
        if (current != null && isInternal(old.getSuperclass().getName())) {
            compareInherited(old, current);
        } else {
            addChanges(name, type);
            addChanges(name, type.getSuperclass());
            type.getInterfaces().forEach(implemented -> addChanges(name, implemented));
        }
        if (current != null) {
            compareConstants(old, current);
        }
    }

    private void addChanges(String element, JApiCompatibility compared) {
        compared.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                // Every class that implemented the method still does, and every caller still finds it (JLS 13.5).
                .filter(change -> change.getType() != JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT)
                .forEach(change -> breaks.add(element + ": " + change.getType()));
    }

    /** An internal superclass may be renamed or split, as long as what it passes on stays. */
    private void compareInherited(CtClass old, CtClass current) {
        Set<String> kept = publicMethods(current);
        publicMethods(old).stream()
                .filter(method -> !kept.contains(method) && !isInternal(method))
                .forEach(method -> breaks.add(old.getSimpleName() + "." + method + ": INHERITED_METHOD_REMOVED"));
    }

    /** The compiler copies a constant's value into the user's program, and japicmp doesn't look at values. */
    private void compareConstants(CtClass old, CtClass current) {
        Map<String, Object> values = new HashMap<>();
        Stream.of(current.getDeclaredFields()).forEach(field -> values.put(field.getName(), field.getConstantValue()));
        for (CtField field : old.getDeclaredFields()) {
            Object now = values.remove(field.getName());
            if (Modifier.isPublic(field.getModifiers())
                    && field.getConstantValue() != null
                    && !field.getConstantValue().equals(now)) {
                breaks.add(old.getSimpleName() + "." + field.getName() + ": CONSTANT_CHANGED");
            }
        }
        if (CLOSED_ENUMS.contains(old.getSimpleName())) {
            values.keySet().forEach(added -> breaks.add(old.getSimpleName() + "." + added + ": CONSTANT_ADDED"));
        }
    }

    private static Set<String> publicMethods(CtClass type) {
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(ApiComparison::signature)
                .collect(Collectors.toSet());
    }

    private static String signature(CtMethod method) {
        return method.getName() + method.getSignature();
    }

    private static boolean isInternal(String name) {
        return name.replace('/', '.').contains(".internal.");
    }

    private static List<String> classPath(List<Path> own, List<Path> libraries) {
        return Stream.concat(own.stream(), libraries.stream())
                .map(Path::toString)
                .toList();
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
    }
}
