package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the references to other files in schemas that are not converted, since what those name is. */
public final class OutsideSchemas {
    private static final Pattern LOCAL = Pattern.compile("[\"']?\\s*+:\\s*+[\"']#");
    private static final String KEY = "$ref";

    private final SchemaLibrary library;

    public OutsideSchemas(SchemaLibrary library) {
        this.library = library;
    }

    /** Whether a text may refer to another file. It spares parsing the operations of a document that does not. */
    public static boolean mayOccurIn(String text) {
        Matcher local = LOCAL.matcher(text);
        for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
            if (text.startsWith(KEY, at)
                    && !local.region(at + KEY.length(), text.length()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    /** Declares each schema in another file than the document that a schema refers to. */
    public void declareFrom(Target schema) {
        walk(schema.schema(), schema.scope(), 0);
    }

    private void walk(JsonValue value, SchemaScope outer, int depth) {
        library.job().tick();
        library.job().checkDepth(depth, value.span());
        if (value instanceof JsonArray list) {
            list.items().forEach(item -> walk(item, outer, depth + 1));
        } else if (value instanceof JsonObject schema) {
            SchemaScope scope = library.enter(schema, outer);
            for (JsonMember member : schema.members()) {
                String key = member.key();
                if (key.equals(KEY) && member.value() instanceof JsonString reference) {
                    declare(reference.value(), scope, member.span());
                } else if (Vocabulary.HOLD_NAMED_SCHEMAS.contains(key)) {
                    walkAll(new Target(member.value(), scope, List.of()), depth + 1);
                } else if (Vocabulary.STRUCTURAL.contains(key) && !Vocabulary.HOLD_DATA.contains(key)) {
                    walk(member.value(), scope, depth + 1);
                }
            }
        }
    }

    private void walkAll(Target named, int depth) {
        if (named.schema() instanceof JsonObject) {
            Part.at(named, library)
                    .entries()
                    .forEach(entry -> walk(entry.value().schema(), entry.value().scope(), depth));
        }
    }

    private void declare(String reference, SchemaScope scope, Span span) {
        Source document = library.scope().resource().span().source();
        Target target = library.resolver().resolve(reference, scope).orElse(null);
        if (target == null) {
            library.missing(reference, span);
        } else if (!target.source().equals(document)) {
            library.nameOf(target, scope);
        }
    }
}
