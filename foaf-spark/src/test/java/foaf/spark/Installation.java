package foaf.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/** A Spark installation made of the jars from Maven. Its programs listen on 127.0.0.1, on ports that they pick. */
record Installation(Path home, List<Program> started) implements AutoCloseable {
    static final Path TARGET = Program.ROOT.resolve("foaf-spark/target");
    static final Path JAR = TARGET.resolve("foaf-spark.jar");
    /** These JVMs live for seconds, and there are many for few cores. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g";

    static Installation in(Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("jars"), TARGET.resolve("lib"));
        return new Installation(folder, new ArrayList<>());
    }

    Program master() {
        return start("deploy.master.Master", Program.words("--host 127.0.0.1 --port 0 --webui-port 0"));
    }

    /** The address of a master, once it is ready. */
    static String urlOf(Program master) {
        Pattern url = Pattern.compile("(?s)Starting Spark master at (spark://127\\.0\\.0\\.1:\\d+).*ALIVE");
        MatchResult found = master.await(
                "the master", () -> url.matcher(master.err()).results().findFirst());
        return found.group(1);
    }

    Program worker(String master) {
        return start(
                "deploy.worker.Worker",
                Program.words("--host 127.0.0.1 --webui-port 0 --cores 2 --memory 1g " + master));
    }

    /** What the script spark-submit runs. */
    Program submit(List<?> arguments) {
        return start("deploy.SparkSubmit", arguments);
    }

    private Program start(String mainClass, List<?> arguments) {
        List<Object> command = new ArrayList<>();
        command.add(Program.JAVA);
        command.addAll(Program.words(QUICK_START + " " + JavaModuleOptions.defaultModuleOptions()));
        command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", home.resolve("jars/*")));
        command.add("org.apache.spark." + mainClass);
        command.addAll(arguments);
        Map<String, String> environment = Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                home.resolve("scratch").toString());
        Program program = Program.start(home, environment, command);
        started.add(program);
        return program;
    }

    @Override
    public void close() throws IOException {
        started.forEach(Program::close);
        Files.delete(home.resolve("jars"));
    }
}
