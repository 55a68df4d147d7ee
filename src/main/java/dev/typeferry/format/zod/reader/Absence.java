package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells whether a member of an object, or a last item of a tuple, may be absent. What is not known may be. */
final class Absence {
    private enum Question {
        /** Whether the schema takes {@code undefined}, which is all that Zod 3 asks. */
        TAKES_UNDEFINED,
        /** Zod 4 also wants the schema to say so, which {@code z.unknown()} does not. */
        OPTIONAL_INPUT,
        OPTIONAL_OUTPUT,
        HAS_DEFAULT
    }

    private record Visit(SchemaValue schema, boolean leaving) {}

    /** For each schema, the questions to which the answer is yes. */
    private final Map<SchemaValue, List<Question>> answers = new HashMap<>();

    private final boolean output;
    private final Job job;

    Absence(boolean output, Job job) {
        this.output = output;
        this.job = job;
    }

    /** The rules are those of Zod 3 if {@code byValue}, as they still are for the keys of a record. */
    boolean isAllowed(SchemaValue member, boolean byValue) {
        return output
                ? ask(member, Question.OPTIONAL_OUTPUT)
                        || (byValue && ask(member, Question.TAKES_UNDEFINED) && !ask(member, Question.HAS_DEFAULT))
                : ask(member, byValue ? Question.TAKES_UNDEFINED : Question.OPTIONAL_INPUT);
    }

    private boolean ask(SchemaValue schema, Question question) {
        if (innerOf(schema).isEmpty()) {
            return answer(schema, question);
        } else if (!answers.containsKey(schema)) {
            answerFromInside(schema);
        }
        return Objects.requireNonNull(answers.get(schema)).contains(question);
    }

    /** Chains of constants may be long, so this does not recurse. On a cycle, the answers so far are no. */
    private void answerFromInside(SchemaValue outermost) {
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(outermost, false)));
        while (!pending.isEmpty()) {
            job.tick();
            Visit visit = pending.pop();
            SchemaValue schema = visit.schema();
            if (visit.leaving()) {
                answers.put(schema, Lists.filter(List.of(Question.values()), question -> answer(schema, question)));
            } else if (!innerOf(schema).isEmpty() && answers.putIfAbsent(schema, List.of()) == null) {
                pending.push(new Visit(schema, true));
                innerOf(schema).forEach(inner -> pending.push(new Visit(inner, false)));
            }
        }
    }

    /** The schemas that are handed the same value. */
    private static List<SchemaValue> innerOf(SchemaValue schema) {
        SchemaForm form = schema.form;
        if (form instanceof Wrapper wrapper) {
            return List.of(wrapper.inner());
        } else if (form instanceof Both both) {
            return List.of(both.left(), both.right());
        } else if (form instanceof Pipe pipe) {
            return List.of(pipe.in(), pipe.out());
        } else if (form instanceof Lazy lazy) {
            return List.of(SchemaValue.of(lazy.target().get(), schema.span));
        }
        return form instanceof Choice choice ? choice.options() : List.of();
    }

    private boolean answer(SchemaValue schema, Question question) {
        SchemaForm form = schema.form;
        boolean byValue = question == Question.TAKES_UNDEFINED;
        if (form instanceof Basic basic) {
            boolean coercesAnything = basic.coerced() && !output && (schema.is(Kind.STRING) || schema.is(Kind.BOOLEAN));
            return schema.is(Kind.UNDEFINED)
                    ? byValue || question == Question.OPTIONAL_OUTPUT
                    : byValue && (schema.is(Kind.ANY) || coercesAnything);
        } else if (form instanceof Literals literals) {
            return byValue && literals.withUndefined();
        } else if (form instanceof Wrapper wrapper) {
            return answer(wrapper, schema.zod3, question);
        } else if (form instanceof Choice choice) {
            return Lists.any(choice.options(), option -> ask(option, question));
        } else if (form instanceof Both both) {
            return byValue && ask(both.left(), question) && ask(both.right(), question);
        } else if (form instanceof Pipe pipe) {
            return answer(pipe, question);
        } else if (form instanceof Lazy lazy) {
            return ask(SchemaValue.of(lazy.target().get(), schema.span), question);
        }
        return question != Question.HAS_DEFAULT
                && ((form instanceof Opaque opaque && !opaque.isEnum()) || form instanceof Transform);
    }

    private boolean answer(Wrapper wrapper, boolean zod3, Question question) {
        SchemaValue inner = wrapper.inner();
        return switch (wrapper.wrap()) {
            case NULLABLE -> ask(inner, question);
            case NONOPTIONAL -> question == Question.TAKES_UNDEFINED && ask(inner, Question.HAS_DEFAULT);
            case DEFAULT -> question != Question.OPTIONAL_OUTPUT;
            case CATCH ->
                question != Question.OPTIONAL_OUTPUT || ask(inner, question) || wrapper.fallback() instanceof Undefined;
            case OPTIONAL -> {
                // Zod 4 fills in a default that stands under optional(), and Zod 3 does not.
                boolean filled = !zod3 && ask(inner, Question.HAS_DEFAULT);
                yield question == Question.HAS_DEFAULT ? filled : question != Question.OPTIONAL_OUTPUT || !filled;
            }
        };
    }

    /** {@code a.optional().pipe(b)} hands {@code undefined} on, which {@code b} may refuse. */
    private boolean answer(Pipe pipe, Question question) {
        if (question == Question.OPTIONAL_OUTPUT) {
            return ask(pipe.out().form instanceof Transform ? pipe.in() : pipe.out(), question);
        }
        boolean handsItOn = pipe.in().is(Kind.ANY)
                || (pipe.in().form instanceof Wrapper wrapper
                        && wrapper.wrap() == Wrap.OPTIONAL
                        && !ask(pipe.in(), Question.HAS_DEFAULT));
        return ask(pipe.in(), question) && (!handsItOn || ask(pipe.out(), Question.TAKES_UNDEFINED));
    }
}
