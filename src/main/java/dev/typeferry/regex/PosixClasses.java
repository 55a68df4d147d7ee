package dev.typeferry.regex;

import java.util.Map;

/** The classes such as {@code [:alpha:]}, which Go and Ruby know inside brackets and JavaScript does not. */
public final class PosixClasses {
    /** What each stands for, spelled so that it means the same between brackets in JavaScript and in Go. */
    public static final Map<String, String> RANGES = Map.ofEntries(
            Map.entry("[:alnum:]", "0-9A-Za-z"),
            Map.entry("[:alpha:]", "A-Za-z"),
            Map.entry("[:ascii:]", "\\x00-\\x7F"),
            Map.entry("[:blank:]", "\\t\\x20"),
            Map.entry("[:cntrl:]", "\\x00-\\x1F\\x7F"),
            Map.entry("[:digit:]", "0-9"),
            Map.entry("[:graph:]", "!-~"),
            Map.entry("[:lower:]", "a-z"),
            Map.entry("[:print:]", " -~"),
            Map.entry("[:punct:]", "!-/:-@\\[-`{-~"),
            Map.entry("[:space:]", "\\x20\\t-\\r"),
            Map.entry("[:upper:]", "A-Z"),
            Map.entry("[:word:]", "_0-9A-Za-z"),
            Map.entry("[:xdigit:]", "0-9A-Fa-f"));

    private PosixClasses() {}
}
