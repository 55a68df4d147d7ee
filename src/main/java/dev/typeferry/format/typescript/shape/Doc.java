package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.jsdoc.DocComment;
import dev.typeferry.format.typescript.jsdoc.TypeTags;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A doc comment that is parsed when it is first needed, since most of those in a library never are. */
public final class Doc {
    public static final Doc NONE = new Doc(null, false, null);

    private final @Nullable Span span;
    private final boolean builtIn;
    private final @Nullable Job job;
    private @Nullable DocComment parsed;

    private Doc(@Nullable Span span, boolean builtIn, @Nullable Job job) {
        this.span = span;
        this.builtIn = builtIn;
        this.job = job;
    }

    /** The comment of a built-in type gives constraints only: its text is not for users. */
    public static Doc at(@Nullable Span span, boolean builtIn, Job job) {
        return span == null ? NONE : new Doc(span, builtIn, job);
    }

    /** What the tag {@code @param} of this comment says about a parameter. */
    public Doc ofParameter(String name) {
        String description = comment().typeTags().parameters().get(name);
        if (description == null) {
            return NONE;
        }
        Doc doc = new Doc(span, builtIn, job);
        doc.parsed =
                new DocComment(Annotations.builder().description(description).build(), List.of(), TypeTags.NONE);
        return doc;
    }

    public TypeTags typeTags() {
        return comment().typeTags();
    }

    public Doc or(Doc other) {
        return span == null ? other : this;
    }

    public Annotations annotations() {
        return comment().annotations();
    }

    public List<ConstraintTag> tags() {
        return comment().constraints();
    }

    private DocComment comment() {
        if (span == null || job == null) {
            return DocComment.NONE;
        }
        if (parsed == null) {
            parsed = DocComment.parse(span, job);
            if (builtIn) {
                parsed = new DocComment(
                        Annotations.NONE, Lists.map(parsed.constraints(), tag -> tag.at(Span.NONE)), TypeTags.NONE);
            }
        }
        return parsed;
    }
}
