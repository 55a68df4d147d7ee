package dev.typeferry.regex;

/** Runs JavaScript patterns without limits. */
public final class Matching {
    private static final Regex.Meter UNMETERED = new Regex.Meter() {
        @Override
        public void step() {}

        @Override
        public void hold(int entries) {}
    };

    private Matching() {}

    public static boolean isFound(String pattern, String text) {
        return Regex.compile(pattern, 100).isFoundIn(text, UNMETERED);
    }
}
