package org.lpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.lpbench.runner.store.Json;

/** Runs the command line for tests, in this JVM or in one of its own. */
final class Shell {
    record Result(int status, String out, String err) {
        JsonNode json() {
            return Json.parse(out, JsonNode.class, "stdout");
        }

        Result assertDone() {
            assertThat(status).as(out + err).isZero();
            return this;
        }
    }

    private Shell() {}

    /** A string argument is split at spaces; a path is kept whole. */
    static Result lpbench(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    static ProcessBuilder process(Object... arguments) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, words(arguments)).toList()).redirectErrorStream(true);
    }

    private static Stream<String> words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(argument ->
                        argument instanceof String text ? Stream.of(text.split(" ")) : Stream.of(argument.toString()));
    }
}
