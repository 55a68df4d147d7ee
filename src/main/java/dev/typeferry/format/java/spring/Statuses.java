package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.syntax.BodyText;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** HTTP's statuses, as Spring's annotations and a method's code name them. */
final class Statuses {
    /** A status that code names, or {@link #COMPUTED}. */
    record Mention(String status, Span span) {}

    static final String COMPUTED = "default";

    private static final Pattern IN_CODE = Pattern.compile("""
            \\b(?:HttpStatus \\s*+\\.\\s*+ | SC_) ([A-Z_]++)\\b
            # ResponseEntity.noContent()
            | \\bResponseEntity \\s*+(?:\\.|::)\\s*+ (?:<[^()]{0,200}>\\s*+)? (?!status\\b|class\\b) (\\w++)
            # A number, a variable or an imported constant, as an argument.
            | (?:\\bResponseEntity\\s*+\\.\\s*+status | [rR]es(?:p|ponse)?(?:\\(\\))?\\.(?:setStatus(?:Code)?|sendError))
              \\s*+\\(\\s*+ (?!Http\\w++\\s*+\\.\\s*+[A-Z]) (\\w++)
            | \\bnew\\s++ResponseEntity\\b (?=[^;]{0,500}? [(,]\\s*+ (\\w++) \\s*+\\)\\s*+;)
            """, Pattern.COMMENTS);
    private static final Map<String, String> BY_NAME = new HashMap<>();
    private static final Map<String, String> PHRASES = new HashMap<>();

    static {
        String all =
                "100 Continue,101 Switching Protocols,102 Processing,103 Early Hints,200 OK,201 Created,202 Accepted,"
                        + "203 Non-Authoritative Information,204 No Content,205 Reset Content,206 Partial Content,207 Multi-Status,"
                        + "208 Already Reported,226 IM Used,300 Multiple Choices,301 Moved Permanently,302 Found,"
                        + "302 Moved Temporarily,303 See Other,304 Not Modified,307 Temporary Redirect,308 Permanent Redirect,"
                        + "400 Bad Request,401 Unauthorized,402 Payment Required,403 Forbidden,404 Not Found,"
                        + "405 Method Not Allowed,406 Not Acceptable,407 Proxy Authentication Required,408 Request Timeout,"
                        + "409 Conflict,410 Gone,411 Length Required,412 Precondition Failed,413 Content Too Large,"
                        + "413 Payload Too Large,413 Request Entity Too Large,414 URI Too Long,415 Unsupported Media Type,"
                        + "416 Requested Range Not Satisfiable,417 Expectation Failed,418 I Am A Teapot,421 Misdirected Request,"
                        + "422 Unprocessable Content,422 Unprocessable Entity,423 Locked,424 Failed Dependency,425 Too Early,"
                        + "426 Upgrade Required,428 Precondition Required,429 Too Many Requests,"
                        + "431 Request Header Fields Too Large,451 Unavailable For Legal Reasons,500 Internal Server Error,"
                        + "501 Not Implemented,502 Bad Gateway,503 Service Unavailable,504 Gateway Timeout,"
                        + "505 HTTP Version Not Supported,506 Variant Also Negotiates,507 Insufficient Storage,508 Loop Detected,"
                        + "509 Bandwidth Limit Exceeded,510 Not Extended,511 Network Authentication Required";
        for (String entry : all.split(",", -1)) {
            BY_NAME.put(letters(entry), entry.substring(0, 3));
            PHRASES.putIfAbsent(entry.substring(0, 3), entry.substring(4));
        }
    }

    private Statuses() {}

    /** What {@code NO_CONTENT}, {@code noContent} and the phrase have in common. */
    private static String letters(String name) {
        return name.replaceAll("[^A-Za-z]", "").toLowerCase(Locale.ROOT);
    }

    /** The status of a {@code @ResponseStatus}. */
    static String of(AnnotationUse annotation, Job job) {
        String name = annotation.choice("value") + annotation.choice("code");
        String status = name.isEmpty() ? "500" : BY_NAME.getOrDefault(letters(name), COMPUTED);
        if (status.equals(COMPUTED)) {
            job.report(
                    Code.NOT_STATIC,
                    annotation.span(),
                    "The status " + name + " is not known, so it is given as the default response.");
        }
        return status;
    }

    static String phraseOf(String status) {
        return PHRASES.getOrDefault(status, "Any other response");
    }

    static boolean isSuccess(String status) {
        return status.startsWith("2") || status.startsWith("3");
    }

    static boolean allowsBody(String status) {
        return !status.matches("1..|204|205|304");
    }

    /** Those that code names, in their order. {@code ResponseEntity.of} gives 200 or 404. */
    static List<Mention> in(BodyText code) {
        List<Mention> found = new ArrayList<>();
        for (BodyText.Phrase phrase : code.find(IN_CODE)) {
            String text = phrase.text();
            List<String> statuses = text.matches("of(?:Nullable)?")
                    ? List.of("200", "404")
                    : List.of(text.matches("[1-5]\\d\\d") ? text : BY_NAME.getOrDefault(letters(text), COMPUTED));
            statuses.forEach(status -> found.add(new Mention(status, phrase.span())));
        }
        return found;
    }
}
