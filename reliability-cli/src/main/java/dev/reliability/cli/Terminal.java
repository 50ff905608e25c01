package dev.reliability.cli;

import java.io.Console;

/** Tells whether a person is watching the output. */
final class Terminal {
    private Terminal() {}

    // Some JDKs from 22 on have a console even when output is redirected, and a method that tells.
    @SuppressWarnings("SystemConsoleNull")
    static boolean showsOutput() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console)));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** Java cannot ask about standard error, so the launcher says. */
    static boolean showsErrors() {
        String said = System.getProperty("reliability.terminal");
        return !"dumb".equals(System.getenv("TERM")) && (said == null ? showsOutput() : said.equals("true"));
    }
}
