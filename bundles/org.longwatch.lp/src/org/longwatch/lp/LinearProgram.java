package org.longwatch.lp;

import java.util.Arrays;
import java.util.Objects;

/**
 * Minimise cost · x, subject to lower ≤ x ≤ upper and rowLower ≤ A x ≤ rowUpper. A missing limit is an infinity.
 *
 * <p>A program only grows, so a session needs just two counts to know what is new. It is not thread-safe.
 */
public final class LinearProgram {

    private static final int FIRST_CAPACITY = 16;

    private double[] cost = new double[FIRST_CAPACITY];
    private double[] lower = new double[FIRST_CAPACITY];
    private double[] upper = new double[FIRST_CAPACITY];
    private double[] rowLower = new double[FIRST_CAPACITY];
    private double[] rowUpper = new double[FIRST_CAPACITY];
    private int[] entryRow = new int[FIRST_CAPACITY];
    private int[] entryColumn = new int[FIRST_CAPACITY];
    private double[] entryValue = new double[FIRST_CAPACITY];
    private int columns;
    private int rows;
    private int entries;

    /** Adds a column that is in no row yet, and returns its index. */
    public int addColumn(double unitCost, double least, double most) {
        return addColumn(unitCost, least, most, new int[0], new double[0]);
    }

    /** Adds a column with coefficients in distinct existing rows, and returns its index. */
    public int addColumn(double unitCost, double least, double most, int[] inRows, double[] coefficients) {
        checkLine(least, most, inRows, coefficients, rows);
        if (!Double.isFinite(unitCost)) {
            throw new IllegalArgumentException("A cost must be finite, not " + unitCost);
        }
        if (columns == cost.length) {
            cost = Arrays.copyOf(cost, 2 * columns);
            lower = Arrays.copyOf(lower, 2 * columns);
            upper = Arrays.copyOf(upper, 2 * columns);
        }
        cost[columns] = unitCost;
        lower[columns] = least;
        upper[columns] = most;
        for (int i = 0; i < inRows.length; i++) {
            addEntry(inRows[i], columns, coefficients[i]);
        }
        return columns++;
    }

    /** Adds a row that has no coefficients yet, and returns its index. */
    public int addRow(double least, double most) {
        return addRow(least, most, new int[0], new double[0]);
    }

    /** Adds a row with coefficients in distinct existing columns, and returns its index. */
    public int addRow(double least, double most, int[] inColumns, double[] coefficients) {
        checkLine(least, most, inColumns, coefficients, columns);
        if (rows == rowLower.length) {
            rowLower = Arrays.copyOf(rowLower, 2 * rows);
            rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
        }
        rowLower[rows] = least;
        rowUpper[rows] = most;
        for (int i = 0; i < inColumns.length; i++) {
            addEntry(rows, inColumns[i], coefficients[i]);
        }
        return rows++;
    }

    /**
     * A program that is the same now, and grows by itself.
     *
     * @since 1.2
     */
    public LinearProgram copy() {
        LinearProgram copy = new LinearProgram();
        copy.cost = cost.clone();
        copy.lower = lower.clone();
        copy.upper = upper.clone();
        copy.rowLower = rowLower.clone();
        copy.rowUpper = rowUpper.clone();
        copy.entryRow = entryRow.clone();
        copy.entryColumn = entryColumn.clone();
        copy.entryValue = entryValue.clone();
        copy.columns = columns;
        copy.rows = rows;
        copy.entries = entries;
        return copy;
    }

    /** The number of columns. */
    public int columnCount() {
        return columns;
    }

    /** The number of rows. */
    public int rowCount() {
        return rows;
    }

    /** The cost of one unit of a column. */
    public double cost(int column) {
        return cost[Objects.checkIndex(column, columns)];
    }

    /** The least value of a column. */
    public double lower(int column) {
        return lower[Objects.checkIndex(column, columns)];
    }

    /** The greatest value of a column. */
    public double upper(int column) {
        return upper[Objects.checkIndex(column, columns)];
    }

    /** The least value of a row. */
    public double rowLower(int row) {
        return rowLower[Objects.checkIndex(row, rows)];
    }

    /** The greatest value of a row. */
    public double rowUpper(int row) {
        return rowUpper[Objects.checkIndex(row, rows)];
    }

    /** The whole matrix, column by column. */
    public SparseMatrix byColumn() {
        return byColumn(0, rows);
    }

    /** The columns from {@code firstColumn} on, with their entries in the first {@code rowCount} rows. */
    public SparseMatrix byColumn(int firstColumn, int rowCount) {
        return compress(entryColumn, firstColumn, columns, entryRow, rowCount);
    }

    /** The rows from {@code firstRow} on, with all their entries. */
    public SparseMatrix byRow(int firstRow) {
        return compress(entryRow, firstRow, rows, entryColumn, columns);
    }

    private SparseMatrix compress(int[] line, int firstLine, int lineCount, int[] across, int acrossCount) {
        int[] start = new int[lineCount - firstLine + 1];
        for (int e = 0; e < entries; e++) {
            if (line[e] >= firstLine && across[e] < acrossCount) {
                start[line[e] - firstLine + 1]++;
            }
        }
        for (int i = 1; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        int[] next = start.clone();
        int[] index = new int[start[start.length - 1]];
        double[] value = new double[index.length];
        for (int e = 0; e < entries; e++) {
            if (line[e] >= firstLine && across[e] < acrossCount) {
                int at = next[line[e] - firstLine]++;
                index[at] = across[e];
                value[at] = entryValue[e];
            }
        }
        return new SparseMatrix(start, index, value);
    }

    private void addEntry(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        if (entries == entryValue.length) {
            entryRow = Arrays.copyOf(entryRow, 2 * entries);
            entryColumn = Arrays.copyOf(entryColumn, 2 * entries);
            entryValue = Arrays.copyOf(entryValue, 2 * entries);
        }
        entryRow[entries] = row;
        entryColumn[entries] = column;
        entryValue[entries++] = value;
    }

    private static void checkLine(double least, double most, int[] indices, double[] coefficients, int count) {
        if (!(least <= most) || least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException("No number lies between " + least + " and " + most);
        }
        if (indices.length != coefficients.length) {
            throw new IllegalArgumentException(indices.length + " indices for " + coefficients.length + " values");
        }
        for (int i = 0; i < indices.length; i++) {
            Objects.checkIndex(indices[i], count);
            if (!Double.isFinite(coefficients[i])) {
                throw new IllegalArgumentException("A coefficient must be finite, not " + coefficients[i]);
            }
        }
        int[] sorted = indices.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                throw new IllegalArgumentException("The index " + sorted[i] + " is given twice");
            }
        }
    }
}
