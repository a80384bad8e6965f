package org.lpbench.problems.io;

import java.util.LinkedHashMap;
import java.util.Map;

/** The rows and columns that an MPS file has declared, and the reading of single fields. */
final class MpsSymbols {
    /** A declared row. N rows have no index in the model. */
    static final class Row {
        final int serial;
        final int index;
        final char type;
        final int line;
        double rightHandSide;
        int rightHandSideLine;
        double range;
        int rangeLine;

        Row(int serial, int index, char type, int line) {
            this.serial = serial;
            this.index = index;
            this.type = type;
            this.line = line;
        }
    }

    private final TextSource source;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    MpsSymbols(TextSource source) {
        this.source = source;
    }

    Map<String, Row> rows() {
        return rows;
    }

    Map<String, Integer> columns() {
        return columns;
    }

    Row row(String name) {
        Row row = rows.get(name);
        if (row == null) {
            throw source.error("unknown row '" + name + "'");
        }
        return row;
    }

    int column(String name) {
        Integer column = columns.get(name);
        if (column == null) {
            throw source.error("unknown column '" + name + "'");
        }
        return column;
    }

    boolean isDeclared(String name) {
        return rows.containsKey(name) || columns.containsKey(name);
    }

    double number(String field) {
        double value = Numbers.parse(field);
        if (Double.isNaN(value)) {
            boolean comma = !Double.isNaN(Numbers.parse(field.replace(',', '.')));
            throw source.error(
                    "'" + field + "' is not a number" + (comma ? "; write a decimal point and no commas" : ""));
        }
        return value;
    }

    double finiteNumber(String field) {
        double value = number(field);
        if (Double.isInfinite(value)) {
            throw source.error("the coefficient '" + field + "' is infinite");
        }
        return value;
    }
}
