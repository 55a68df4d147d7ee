package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.jsdoc.DocComment;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A doc comment that is parsed when it is first needed, since most of those in a library never are. */
final class Doc {
    static final Doc NONE = new Doc(null, null);

    private final @Nullable Span span;
    private final @Nullable Job job;
    private @Nullable DocComment parsed;

    private Doc(@Nullable Span span, @Nullable Job job) {
        this.span = span;
        this.job = job;
    }

    static Doc at(@Nullable Span span, Job job) {
        return span == null ? NONE : new Doc(span, job);
    }

    Doc or(Doc other) {
        return span == null ? other : this;
    }

    Annotations annotations() {
        return comment().annotations();
    }

    List<ConstraintTag> tags() {
        return comment().constraints();
    }

    private DocComment comment() {
        if (span == null || job == null) {
            return DocComment.NONE;
        }
        if (parsed == null) {
            parsed = DocComment.parse(span, job);
            if (Library.holds(span.source())) {
                parsed = new DocComment(Annotations.NONE, Lists.map(parsed.constraints(), tag -> tag.at(Span.NONE)));
            }
        }
        return parsed;
    }
}
