package org.lpbench.problems.io;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.problems.Cases;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemDigest;
import org.lpbench.problems.Sense;

class LpFormatTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** A semicolon stands for a line break. The name does not give the format away. */
    private Problem read(String text) throws IOException {
        return ProblemFiles.read(
                Files.writeString(folder.resolve("model.txt"), text.replace(';', '\n')), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Minimize; cost: -3 x1 - 5 x2;Subject To; r1: x1 <= 4; r2: 2 x2 <= 12; r3: 3 x1 + 2 x2 <= 18;End",
                "\\* Pyomo *\\;;min ;cost:;-3 x1;-5 x2;;s.t.;;c_u_r1_:;+1 x1;<= 4;;c_u_r2_:;+2 x2;<= 12;;r3:;+3 x1;+2 x2;<= 18;;bounds;   0 <= x1 <= +inf;end",
                "min; obj: -3 x1 -5 x2 ;st; r1: +1 x1 <= +4; r2: +2 x2 <= +12; r3: +3 x1 +2 x2 <= +18;bounds;bin;gen;semi;end",
                "MINIMISE -3x[1,-2]-2.5e0x2-2.5 x2;such that;bounds: x[1,-2] + 1 =< 5;12 >= x2 + x2;end: 3 * x[1,-2];+ 2 x2 < 18 \\ why;END"
            })
    void readsEachWritersDialect(String text) throws IOException {
        assertThat(ProblemDigest.of(read(text))).isEqualTo(ProblemDigest.of(Cases.read("plain.mps")));
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsRangesBoundsAndConstants() throws IOException {
        Problem problem = read(
                "max; 2 + a + b + c + d + e + min;st; -1 <= a + b + 1 <= 4;bounds; a free; -inf <= b <= 3; c = 2; 1 <= d; min <= -1;binary; e;end");
        assertThat(List.of(problem.sense(), problem.constant(), problem.rowLower(0), problem.rowUpper(0)))
                .containsExactly(Sense.MAXIMIZE, 2.0, -2.0, 3.0);
        assertThat(problem.copyColumnLower()).containsExactly(NEGATIVE_INFINITY, NEGATIVE_INFINITY, 2, 1, 0, 0);
        assertThat(problem.copyColumnUpper()).containsExactly(POSITIVE_INFINITY, 3, 2, POSITIVE_INFINITY, 1, -1);
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("line 10", "keeps its lower bound 0"),
                        second -> assertThat(second).contains("1 integer column"));
    }

    @Test
    void everySpellingOfAQuadraticIsTheSameProblem() throws IOException {
        Problem problem =
                read("min; x + y + [ 4 x^2 + 2 x * y + 6 y ^ 2 ] / 2;st; r: x + [ x ^2 + x*y + y^2 ] <= 5;end");
        assertThat(problem.quadratic().copyValues()).containsExactly(4, 1, 1, 6);
        assertThat(problem.rowFunctions().get(0).value(new double[] {1, 2})).isEqualTo(7);
        String head = "ROWS; N c; L r;COLUMNS; x c 1 r 1; y c 1;RHS; r 5;QCMATRIX r; x x 1; x y .5; y x .5; y y 1;";
        for (String objective : List.of(
                "QUADOBJ; x x 4; x y 1; y y 6",
                "QUADOBJ; x x 4; x y 1; y x 1; y y 6",
                "QMATRIX; y y 6; x y 1; y x 1; x x 4",
                "QSECTION c; x x 4; y x 1; y y 6")) {
            assertThat(ProblemDigest.of(read(head + objective + ";ENDATA"))).isEqualTo(ProblemDigest.of(problem));
        }
        ProblemFiles.write(problem, folder.resolve("out.qps"));
        assertThat(ProblemDigest.of(ProblemFiles.read(folder.resolve("out.qps"))))
                .isEqualTo(ProblemDigest.of(problem));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "min;x;st;x >= 1 | no 'end'",
                "min;x;st;r: x >= 1;r: x <= 2;end | line 5: row 'r' is declared twice, here and on line 4",
                "min;x y;end | not 'y'",
                "min;x;st;x >= 1 + y;end | line 4",
                "min;x;st;x >= y;end | expected a number",
                "min;1,5 x;end | decimal point",
                "min;x;semi-continuous;x;end | semi-continuous",
                "min;x;sos;s1: S1:: x:1;end | SOS",
                "min;[ x^2 - y^2 ]/2;end | objective is non-convex",
                "min;[ x^2 + 3 x*y + y^2 ]/2;end | objective is non-convex",
                "max;[ x^2 ]/2;end | not negative semidefinite",
                "min;x;st;disc: [ x^2 ] >= 1;end | row 'disc' is non-convex",
                "min;x;st;disc: [ x^2 ] = 1;end | cannot be an equation",
                "ROWS; N c;COLUMNS; x c 1; y c 1;QMATRIX; x x 1; x y 1; y y 1;ENDATA | line 8: QMATRIX is not symmetric"
            })
    void refusesByName(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(FormatException.class).hasMessageContaining(cause);
    }
}
