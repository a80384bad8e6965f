package org.lpbench.problems.io;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.Limits;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.Sense;
import org.lpbench.problems.io.LpTokens.Kind;
import org.lpbench.problems.io.LpTokens.Token;

/** Reads the CPLEX LP format. docs/formats.md lists the conventions. */
final class LpParser {
    private final TextSource source;
    private final LpTokens tokens;
    private final ProblemBuilder model;
    private final Consumer<String> warnings;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> rowLines = new HashMap<>();
    private final BitSet integer = new BitSet();
    private final BitSet lowerGiven = new BitSet();
    private final Map<Integer, String> negativeUpperWarnings = new TreeMap<>();
    private int rows;
    private int entries;

    LpParser(TextSource source, String name, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
        tokens = new LpTokens(source);
        model = new ProblemBuilder(name);
    }

    /** Whether a text starts as an LP file does. */
    static boolean recognises(TextSource source) {
        LpSection first = LpSection.named(new LpTokens(source).peek(0).text());
        return first == LpSection.MINIMIZE || first == LpSection.MAXIMIZE;
    }

    Problem parse() {
        LpSection section = LpSection.ahead(tokens);
        if (section != LpSection.MINIMIZE && section != LpSection.MAXIMIZE) {
            throw tokens.unexpected("'minimize' or 'maximize', as a CPLEX LP file starts");
        }
        model.sense(section == LpSection.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE);
        LpSection.skipKeyword(tokens);
        readObjective();
        while (section != LpSection.END) {
            LpSection next = LpSection.ahead(tokens);
            if (next == null) {
                readItem(section);
            } else if (next == LpSection.MINIMIZE || next == LpSection.MAXIMIZE) {
                throw tokens.error(tokens.peek(0), "a second objective");
            } else {
                section = next;
                LpSection.skipKeyword(tokens);
            }
        }
        negativeUpperWarnings.entrySet().stream()
                .filter(warning -> !lowerGiven.get(warning.getKey()))
                .forEach(warning -> warnings.accept(warning.getValue()));
        if (!integer.isEmpty()) {
            warnings.accept(source.remark(ProblemFiles.relaxationNote(integer.cardinality())));
        }
        return model.build();
    }

    private void readItem(LpSection section) {
        switch (section) {
            case CONSTRAINTS -> readConstraint();
            case BOUNDS -> readBound();
            case INTEGERS -> integer.set(column(tokens.expect(Kind.NAME, "a variable")));
            case BINARIES -> {
                int column = column(tokens.expect(Kind.NAME, "a variable"));
                integer.set(column);
                model.narrowColumn(column, 0, 1);
            }
            // HiGHS writes these headings even when nothing follows them.
            case SEMI_CONTINUOUS -> throw tokens.error(tokens.peek(0), "semi-continuous variables are not supported");
            case SOS -> throw tokens.error(tokens.peek(0), "SOS constraints are not supported");
            default -> throw tokens.unexpected("+, - or 'subject to'");
        }
    }

    private void readObjective() {
        label();
        LpExpression objective = new LpExpression(tokens, this::column, model::addCost);
        model.constant(objective.constant());
        objective.quadratic().ifPresent(model::addQuadratic);
    }

    private @Nullable Token label() {
        Token name = (tokens.peek(0).kind() == Kind.NAME || tokens.peek(0).kind() == Kind.NUMBER)
                        && tokens.peek(1).is(":")
                ? tokens.next()
                : null;
        tokens.take(":");
        return name;
    }

    /** {@code sum op value}, {@code value op sum} or {@code value op sum op value}. */
    private void readConstraint() {
        Token label = label();
        Integer earlier = label == null ? null : rowLines.put(label.text(), label.line());
        if (label != null && earlier != null) {
            throw tokens.error(label, "row '" + label.text() + "' is declared twice, here and on line " + earlier);
        }
        source.requireWithin(rows++, Limits.ROWS_OR_COLUMNS, "rows");
        int row = model.addRow(label == null ? "R" + rows : label.text(), NEGATIVE_INFINITY, POSITIVE_INFINITY);
        double[] bounds = {NEGATIVE_INFINITY, POSITIVE_INFINITY};
        LpExpression sum = rowSum(row);
        Token comparison = tokens.expect(Kind.COMPARISON, "+, - or a comparison");
        if (!sum.hasVariables() && variableFollows()) {
            restrict(bounds, mirrored(comparison.text()), sum.constant());
            sum = rowSum(row);
            comparison = tokens.peek(0).kind() == Kind.COMPARISON ? tokens.next() : null;
        }
        if (comparison != null) {
            restrict(bounds, comparison.text(), LpExpression.value(tokens));
        }
        if (!tokens.peek(0).startsLine() && !tokens.peek(1).is(":")) {
            throw tokens.unexpected("the end of the line after a constraint's one number on the right");
        }
        model.rowBounds(row, bounds[0] - sum.constant(), bounds[1] - sum.constant());
        sum.quadratic().ifPresent(form -> model.rowFunction(row, form));
    }

    private LpExpression rowSum(int row) {
        return new LpExpression(tokens, this::column, (column, coefficient) -> {
            source.requireWithin(entries++, Limits.NONZEROS, "coefficients");
            model.add(row, column, coefficient);
        });
    }

    /** Whether what comes next is more than a lone number on its line. */
    private boolean variableFollows() {
        int number = tokens.peek(0).kind() == Kind.SIGN ? 1 : 0;
        return !LpExpression.isNumber(tokens.peek(number))
                || !tokens.peek(number + 1).startsLine();
    }

    private void readBound() {
        boolean valueFirst = tokens.peek(0).kind() == Kind.SIGN || LpExpression.isNumber(tokens.peek(0));
        double value = valueFirst ? LpExpression.value(tokens) : 0;
        String comparison =
                valueFirst ? tokens.expect(Kind.COMPARISON, "a comparison").text() : "";
        Token name = tokens.expect(Kind.NAME, "a variable");
        if (valueFirst) {
            bound(name, mirrored(comparison), value);
        }
        if (!valueFirst && tokens.peek(0).is("free")) {
            tokens.next();
            bound(name, ">", NEGATIVE_INFINITY);
            bound(name, "<", POSITIVE_INFINITY);
        } else if (!valueFirst || tokens.peek(0).kind() == Kind.COMPARISON) {
            bound(name, tokens.expect(Kind.COMPARISON, "a comparison or 'free'").text(), LpExpression.value(tokens));
        }
    }

    private void bound(Token name, String comparison, double value) {
        int column = column(name);
        if (!comparison.equals("<")) {
            model.columnLower(column, value);
            lowerGiven.set(column);
        }
        if (!comparison.equals(">")) {
            model.columnUpper(column, value);
        }
        if (comparison.equals("<") && value < 0) {
            negativeUpperWarnings.put(
                    column,
                    source.remarkAt(
                            name.line(),
                            "variable '" + name.text()
                                    + "' has a negative upper bound and keeps its lower bound 0, so the model is infeasible"));
        }
    }

    private static void restrict(double[] bounds, String comparison, double value) {
        bounds[0] = comparison.equals("<") ? bounds[0] : Math.max(bounds[0], value);
        bounds[1] = comparison.equals(">") ? bounds[1] : Math.min(bounds[1], value);
    }

    private static String mirrored(String comparison) {
        return comparison.equals("<") ? ">" : comparison.equals(">") ? "<" : comparison;
    }

    private int column(Token name) {
        source.requireWithin(columns.size(), Limits.ROWS_OR_COLUMNS, "columns");
        return columns.computeIfAbsent(name.text(), text -> model.addColumn(text, 0, 0, POSITIVE_INFINITY));
    }
}
