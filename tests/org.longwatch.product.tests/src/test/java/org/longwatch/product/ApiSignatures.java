package org.longwatch.product;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a program can rely on in a product's exported packages, as lines of text. A line that begins with
 * {@link #TO_IMPLEMENT} is a method that whoever implements the type must write.
 */
final class ApiSignatures {
    static final String TO_IMPLEMENT = "abstract ";
    private static final Pattern API_CLASS =
            Pattern.compile("org/longwatch/(model|lp|matching|planner|analysis|design|io)/[\\w$]+\\.class");

    private ApiSignatures() {}

    /** Prints the lines for a folder of plug-ins, to record a release. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        of(Path.of(arguments[0])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path plugins) throws IOException, ClassNotFoundException {
        List<URL> urls = new ArrayList<>();
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "*.jar")) {
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
                try (JarFile file = new JarFile(jar.toFile())) {
                    file.stream()
                            .map(JarEntry::getName)
                            .filter(API_CLASS.asMatchPredicate())
                            .forEach(entry ->
                                    names.add(entry.replace(".class", "").replace('/', '.')));
                }
            }
        }
        SortedSet<String> lines = new TreeSet<>();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : names) {
                Class<?> type = Class.forName(name, false, loader);
                if (Modifier.isPublic(type.getModifiers())) {
                    describe(type)
                            .map(line -> line.replaceAll("\\b(org\\.longwatch|java\\.lang)\\.", ""))
                            .forEach(lines::add);
                }
            }
        }
        return lines;
    }

    private static Stream<String> describe(Class<?> type) {
        Stream.Builder<String> lines = Stream.builder();
        lines.add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> lines.add(type.getName() + " is a " + parent.getTypeName()));
        Stream.of(type.getConstructors()).forEach(constructor -> lines.add(constructor.toGenericString()));
        Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .forEach(field -> lines.add(field.toGenericString()));
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
                lines.add(method.toGenericString().replaceAll("\\b(abstract|default|final) ", ""));
                if (Modifier.isAbstract(method.getModifiers())) {
                    lines.add(
                            TO_IMPLEMENT + type.getName() + " " + method.getName() + " " + method.getParameterCount());
                }
            }
        }
        return lines.build();
    }
}
