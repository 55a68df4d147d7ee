package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.reader.GraphQlReader;
import dev.typeferry.format.graphql.reader.ReaderSettings;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import graphql.language.AstPrinter;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the objects that a valid selection can give, as a server collects its fields for each possible type. */
final class ReplyShapes {
    private static final String TYPENAME = GraphQlReader.TYPENAME;
    private static final Set<String> CONDITIONS = Set.of("include", "skip", "defer");
    private static final String WAYS = "The conditions under which this is selected";

    /**
     * The distinct shapes of a selection.
     *
     * @param id equal for all replies and shapes that have the same values
     * @param fragment one that is spread here, and says just the same
     */
    record Reply(int id, List<Shape> shapes, @Nullable Executable fragment) {}

    /** The members that the objects of some types have. */
    record Shape(
            List<Member> members,
            List<String> typeNames,
            @Nullable Executable fragment) {}

    /**
     * A member of an object.
     *
     * @param field the field as the type under the selection declares it; null for {@code __typename}
     * @param type its type in the object's own type, which may be narrower
     * @param reply null for a scalar or an enum
     */
    record Member(
            String key,
            boolean required,
            @Nullable Field field,
            TypeRef type,
            @Nullable Reply reply,
            Span span) {}

    /** A selection set with the type that it is written for, and the conditions under which it counts. */
    private record Scope(SelectionSet set, String type, Set<Directive> conditions) {}

    private record Occurrence(graphql.language.Field node, String parent, Set<Directive> conditions) {}

    private final Schema schema;
    private final Executables documents;
    private final ReaderSettings settings;
    private final DocumentParser parser;
    private final Job job;
    private final Map<String, Set<String>> possibleTypes = new HashMap<>();
    private final Map<String, Map<String, Field>> fields = new HashMap<>();
    private final Map<String, Directive> conditionsByText = new HashMap<>();
    private final Map<List<?>, Reply> known = new HashMap<>();
    private final Map<Object, Integer> ids = new HashMap<>();

    ReplyShapes(Schema schema, Executables documents, ReaderSettings settings, DocumentParser parser, Job job) {
        this.schema = schema;
        this.documents = documents;
        this.settings = settings;
        this.parser = parser;
        this.job = job;
        for (Declaration type : schema.types().values()) {
            for (TypeRef other : type.related()) {
                if (type.kind() == Kind.UNION && schema.is(other.name(), Kind.OBJECT)) {
                    possibleTypes
                            .computeIfAbsent(type.name(), unused -> new LinkedHashSet<>())
                            .add(other.name());
                } else if (type.kind() == Kind.OBJECT && schema.is(other.name(), Kind.INTERFACE)) {
                    possibleTypes
                            .computeIfAbsent(other.name(), unused -> new LinkedHashSet<>())
                            .add(type.name());
                }
            }
        }
    }

    Reply of(Executable definition) {
        String type = definition.parentIn(schema).orElseThrow();
        return of(type, List.of(new Scope(definition.selections(), type, Set.of())));
    }

    private Reply of(String type, List<Scope> scopes) {
        List<?> key = List.of(type, scopes);
        Reply reply = known.get(key);
        if (reply == null) {
            reply = work(type, scopes);
            known.put(key, reply);
        }
        return reply;
    }

    private Reply work(String type, List<Scope> scopes) {
        Set<Executable> spread = new LinkedHashSet<>();
        Map<Object, Shape> bySignature = new LinkedHashMap<>();
        for (String object : possibleTypes(type)) {
            Collector collector = new Collector(object, spread);
            scopes.forEach(collector::collect);
            List<Member> members = members(object, collector.byKey, scopes);
            Set<List<?>> signature = new HashSet<>();
            for (Member member : members) {
                Reply inner = member.reply();
                String spelling = inner == null
                        ? member.type().text()
                        : member.type().text().replace(member.type().name(), "") + inner.id();
                signature.add(List.of(member.key(), member.required(), spelling));
            }
            bySignature
                    .computeIfAbsent(signature, unused -> {
                        job.expand(members.size(), parser.span(scopes.get(0).set()), "The shapes of this selection");
                        return new Shape(members, new ArrayList<>(), null);
                    })
                    .typeNames()
                    .add(object);
        }
        Map<Integer, Executable> fragments = new HashMap<>();
        spread.forEach(fragment -> fragments.putIfAbsent(of(fragment).id(), fragment));
        List<Shape> shapes = new ArrayList<>();
        Set<Integer> shapeIds = new HashSet<>();
        bySignature.forEach((signature, shape) -> {
            boolean isTagged = Lists.any(shape.members(), member -> member.field() == null);
            int id = idOf(List.of(signature, isTagged ? Set.copyOf(shape.typeNames()) : Set.of()));
            shapeIds.add(id);
            shapes.add(new Shape(shape.members(), shape.typeNames(), fragments.get(id)));
        });
        int id = shapeIds.size() == 1 ? shapeIds.iterator().next() : idOf(shapeIds);
        return new Reply(id, shapes, fragments.get(id));
    }

    private int idOf(Object meaning) {
        return ids.computeIfAbsent(meaning, unused -> ids.size());
    }

    /** An interface that nothing implements stands for itself: in a part of a schema, its types are elsewhere. */
    private Set<String> possibleTypes(String type) {
        return possibleTypes.computeIfAbsent(type, Set::of);
    }

    private List<Member> members(String object, Map<String, List<Occurrence>> byKey, List<Scope> scopes) {
        List<Member> members = new ArrayList<>();
        // No client adds __typename to an operation's own selection.
        boolean alwaysTagged = settings.requiresTypename()
                && schema.roots().values().stream()
                        .noneMatch(root -> root.name().equals(object));
        if (settings.addsTypename() && !byKey.containsKey(TYPENAME)) {
            members.add(
                    typename(TYPENAME, alwaysTagged, parser.span(scopes.get(0).set())));
        }
        byKey.forEach((key, occurrences) -> {
            boolean required = isAlwaysSelected(occurrences, scopes);
            Occurrence first = occurrences.get(0);
            Span span = parser.span(first.node());
            if (first.node().getName().equals(TYPENAME)) {
                members.add(typename(key, required || (alwaysTagged && key.equals(TYPENAME)), span));
            } else {
                Field field = field(first);
                Field own = fieldsOf(object).getOrDefault(field.name(), field);
                TypeRef type = narrows(own.type(), field.type()) ? own.type() : field.type();
                Reply reply = first.node().getSelectionSet() == null ? null : of(type.name(), inside(occurrences));
                members.add(new Member(
                        key, required && (type.nonNull() || !settings.nullsAreOptional()), field, type, reply, span));
            }
        });
        return members;
    }

    /** The object is there because one of the scopes counts, and it may be any of them. */
    private boolean isAlwaysSelected(List<Occurrence> occurrences, List<Scope> scopes) {
        if (Lists.any(occurrences, each -> each.conditions().isEmpty())) {
            return true;
        }
        job.expand(
                (scopes.size() - 1L) * occurrences.size(),
                parser.span(occurrences.get(0).node()),
                WAYS);
        return Lists.all(
                scopes,
                scope -> Lists.any(occurrences, each -> scope.conditions().containsAll(each.conditions())));
    }

    private static Member typename(String key, boolean required, Span span) {
        return new Member(key, required, null, TypeRef.named(TYPENAME, span).withNonNull(true), null, span);
    }

    /** Nothing has checked that a type keeps to its interfaces. */
    private boolean narrows(TypeRef own, TypeRef declared) {
        return possibleTypes(declared.name()).containsAll(possibleTypes(own.name()));
    }

    /** The selections of fields that merge. A condition that they all share holds wherever their object is. */
    private List<Scope> inside(List<Occurrence> occurrences) {
        Set<Directive> shared = new HashSet<>(occurrences.get(0).conditions());
        occurrences.forEach(each -> shared.retainAll(each.conditions()));
        Set<Scope> scopes = new LinkedHashSet<>();
        for (Occurrence each : occurrences) {
            Set<Directive> own = new HashSet<>(each.conditions());
            own.removeAll(shared);
            scopes.add(new Scope(
                    Objects.requireNonNull(each.node().getSelectionSet()),
                    field(each).type().name(),
                    own));
        }
        return List.copyOf(scopes);
    }

    private Field field(Occurrence occurrence) {
        return Objects.requireNonNull(
                fieldsOf(occurrence.parent()).get(occurrence.node().getName()));
    }

    private Map<String, Field> fieldsOf(String type) {
        return fields.computeIfAbsent(type, unused -> {
            Map<String, Field> byName = new HashMap<>();
            Lists.concat(IntrospectionTypes.ROOT_FIELDS, schema.get(type).fields())
                    .forEach(field -> byName.put(field.name(), field));
            return byName;
        });
    }

    /** Finds the fields that apply to one type of object, by their keys in the reply. */
    private final class Collector {
        final Map<String, List<Occurrence>> byKey = new LinkedHashMap<>();
        private final String object;
        private final Set<Executable> spread;
        private final Set<Scope> seen = new HashSet<>();

        Collector(String object, Set<Executable> spread) {
            this.object = object;
            this.spread = spread;
        }

        void collect(Scope scope) {
            if (!seen.add(scope)) {
                return;
            }
            for (Selection<?> selection : scope.set().getSelections()) {
                job.tick();
                Set<Directive> conditions = with(scope.conditions(), (DirectivesContainer<?>) selection);
                if (selection instanceof graphql.language.Field field) {
                    byKey.computeIfAbsent(field.getResultKey(), unused -> new ArrayList<>(1))
                            .add(new Occurrence(field, scope.type(), conditions));
                } else if (selection instanceof InlineFragment inline) {
                    TypeName on = inline.getTypeCondition();
                    enter(new Scope(inline.getSelectionSet(), on == null ? scope.type() : on.getName(), conditions));
                } else {
                    Executable fragment =
                            Objects.requireNonNull(documents.fragment(((FragmentSpread) selection).getName()));
                    spread.add(fragment);
                    enter(new Scope(
                            fragment.selections(), fragment.parentIn(schema).orElseThrow(), conditions));
                }
            }
        }

        private void enter(Scope fragment) {
            if (possibleTypes(fragment.type()).contains(object)) {
                collect(fragment);
            }
        }

        /** Two conditions on one variable are the same. Each {@code @defer} has its own time. */
        private Set<Directive> with(Set<Directive> outer, DirectivesContainer<?> selection) {
            Set<Directive> conditions = outer;
            for (Directive directive : selection.getDirectives()) {
                if (CONDITIONS.contains(directive.getName())) {
                    job.expand(conditions.size(), parser.span(directive), WAYS);
                    conditions = new HashSet<>(conditions);
                    conditions.add(
                            directive.getName().equals("defer")
                                    ? directive
                                    : conditionsByText.computeIfAbsent(
                                            AstPrinter.printAstCompact(directive), unused -> directive));
                }
            }
            return conditions;
        }
    }
}
