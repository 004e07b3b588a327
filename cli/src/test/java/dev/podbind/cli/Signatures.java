package dev.podbind.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes what a program can use of a class, a line for each member. */
final class Signatures {
    /** Starts the line of a method that an implementation of an open interface must have. */
    static final String REQUIRED = "required ";

    private Signatures() {}

    /** Whether a program can name the class. */
    static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    static Set<String> of(Class<?> type) {
        Set<String> lines = new TreeSet<>(Set.of(type.getName()));
        for (Field field : type.getFields()) {
            lines.add(type.getName() + " " + field.getName() + ": "
                    + field.getGenericType().getTypeName());
        }
        for (Executable constructor : type.getConstructors()) {
            lines.add(type.getName() + " new" + parameters(constructor));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
                String call = (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + method.getName()
                        + parameters(method);
                lines.add(type.getName() + " " + call + ": "
                        + method.getGenericReturnType().getTypeName());
                if (Modifier.isAbstract(method.getModifiers()) && !type.isSealed()) {
                    lines.add(type.getName() + " " + REQUIRED + call);
                }
            }
        }
        return lines;
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(parameter -> parameter.getTypeName())
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
