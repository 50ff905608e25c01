package dev.reliability.study.table;

import java.util.List;

/** The cells of a row that has something in it, and the line where it starts. */
record Row(long line, List<String> cells) {
    /** Returns a cell without the space around it; empty if the row is shorter. */
    String cell(int column) {
        return column < cells.size() ? trim(cells.get(column)) : "";
    }

    /** Returns the number of cells up to the last one that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
