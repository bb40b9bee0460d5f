package foaf.cli.wiring;

import foaf.core.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A {@code .java} file compiled into a jar, which loads and travels like any other, and its binary class names. */
record SourcePlugin(Path jar, List<String> classes) {
    /** Compiles a file against foaf, its libraries, and the given jars, unless the cache has the result. */
    static SourcePlugin of(Path source, List<Path> jars) throws IOException {
        String text = read(source);
        Set<String> classPath = classPath(jars);
        Path cached = PluginCache.jarFor(source.getFileName() + "\n" + text, classPath);
        List<String> classes = PluginCache.classesIn(cached);
        if (!classes.isEmpty()) {
            return new SourcePlugin(cached, classes);
        }
        Map<String, ByteArrayOutputStream> compiled = compile(source, text, String.join(File.pathSeparator, classPath));
        return new SourcePlugin(PluginCache.store(cached, compiled), List.copyOf(compiled.keySet()));
    }

    private static Map<String, ByteArrayOutputStream> compile(Path source, String text, String classPath)
            throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException("compiling " + source
                    + " needs a JDK, and this Java has no compiler; install one and set JAVA_HOME, or use a jar");
        }
        StringWriter messages = new StringWriter();
        Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
        // Release 17, since the executors of a cluster may run an older JDK than this one.
        List<String> options =
                List.of("--release", "17", "-proc:none", "-implicit:none", "-g", "-classpath", classPath);
        try (JavaFileManager files = new InMemoryFileManager(
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8), classes)) {
            if (!compiler.getTask(messages, files, null, options, null, List.of(new SourceText(source, text)))
                    .call()) {
                throw new BadInputException(
                        source + " does not compile:\n" + messages.toString().stripTrailing());
            }
        }
        return classes;
    }

    private static String read(Path source) throws IOException {
        try {
            String text = Files.readString(source);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new BadInputException(source + " is not UTF-8 text; save it as UTF-8", e);
        }
    }

    private static Set<String> classPath(List<Path> jars) throws IOException {
        Set<String> entries = new LinkedHashSet<>();
        // JPype and Spark load foaf with loaders of their own, whose jars show only through their resources.
        for (URL manifest : Collections.list(SourcePlugin.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            if (manifest.openConnection() instanceof JarURLConnection jar
                    && jar.getJarFileURL().getProtocol().equals("file")) {
                entries.add(PluginLoader.pathOf(jar.getJarFileURL()).toString());
            }
        }
        ModuleLayer.boot().configuration().modules().stream()
                .flatMap(module -> module.reference().location().stream())
                .filter(location -> "file".equals(location.getScheme()))
                .forEach(location -> entries.add(Path.of(location).toString()));
        entries.addAll(List.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)));
        jars.forEach(jar -> entries.add(jar.toString()));
        // An empty entry would stand for the working folder.
        entries.remove("");
        return entries;
    }

    /** A source whose file need not be named after its public class. */
    private static final class SourceText extends SimpleJavaFileObject {
        private final Path path;
        private final String text;

        SourceText(Path path, String text) {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
            this.text = text;
        }

        @Override
        public String getName() {
            return path.toString();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class InMemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, ByteArrayOutputStream> classes;

        InMemoryFileManager(JavaFileManager standard, Map<String, ByteArrayOutputStream> classes) {
            super(standard);
            this.classes = classes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/" + classes.size() + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
