package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.format.javascript.syntax.CommentText;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.List;

/** What a doc comment says: annotations, and constraints on the values of the type that it stands before. */
public record DocComment(Annotations annotations, List<ConstraintTag> constraints, TypeTags typeTags) {
    public static final DocComment NONE = new DocComment(Annotations.NONE, List.of(), TypeTags.NONE);

    /** Reads the comment at a span, reporting the constraint tags that are malformed. */
    public static DocComment parse(Span comment, Job job) {
        return new TagReader(job).read(CommentText.split(comment));
    }
}
