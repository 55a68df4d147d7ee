package dev.typeferry.format.decap.form;

import dev.typeferry.analysis.Alternatives.Alternative;
import dev.typeferry.analysis.Alternatives.Choice;
import dev.typeferry.analysis.Joins;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.KindJoins;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each choice of types the one shape that serves it best, and reports what that costs, once per type. */
final class WidgetShapes {
    /** Of a union's kinds, the first here is offered: in {@code string | string[]}, the list can hold the string too. */
    private static final List<JsonKind> PREFERENCE =
            List.of(JsonKind.ARRAY, JsonKind.OBJECT, JsonKind.STRING, JsonKind.NUMBER, JsonKind.BOOLEAN);

    private final Job job;
    private final Unenforced unenforced;
    private final Controls controls;
    private final Map<List<TypeKey>, WidgetShape> known = new HashMap<>();

    WidgetShapes(Job job) {
        this.job = job;
        this.unenforced = new Unenforced("Decap", job);
        this.controls = new Controls(unenforced, job);
    }

    WidgetShape of(Choice choice, FormField field) {
        return known.computeIfAbsent(choice.identity(), unused -> choose(choice, field));
    }

    /** The shape for an optional field. A constant cannot stay hidden there, because Decap always stores a hidden field. */
    WidgetShape whereOptional(WidgetShape shape, FormField field) {
        if (!(shape instanceof WidgetShape.Control control && control.is("hidden"))) {
            return shape;
        }
        if (!(control.settings().get("default") instanceof JsonBoolean)) {
            return skip(field, "Decap has no widget for an optional constant of this kind");
        }
        job.report(Code.TYPE_WIDENED, field.span(), field.path() + " becomes a switch, which can be both on and off.");
        return Controls.BOOLEAN;
    }

    private WidgetShape choose(Choice choice, FormField field) {
        List<Alternative> members = choice.members();
        if (members.isEmpty()) {
            return choice.nullable() ? skip(field, "it can only be null") : new WidgetShape.Absent();
        }
        if (members.stream().allMatch(member -> member.type() instanceof EnumType)) {
            return controls.listed(members, field);
        }
        for (JsonKind kind : PREFERENCE) {
            List<Type> offered = members.stream()
                    .map(Alternative::type)
                    .filter(type -> type.kind() == kind && isEditable(type))
                    .toList();
            if (!offered.isEmpty()) {
                reportOthers(members, kind, field);
                return ofKind(kind, offered, members, field);
            }
        }
        return members.stream().anyMatch(member -> member.type() instanceof AnyType)
                ? controls.any(field)
                : withoutPreferredKind(members, field);
    }

    private WidgetShape withoutPreferredKind(List<Alternative> members, FormField field) {
        List<Alternative> listed = members.stream()
                .filter(member -> member.type() instanceof EnumType)
                .toList();
        if (listed.isEmpty()) {
            return skip(field, "Decap has no widget for an object with free keys");
        }
        narrow(field, "its listed values");
        return controls.listed(listed, field);
    }

    private static boolean isEditable(Type type) {
        if (type instanceof EnumType) {
            return type.kind() != JsonKind.OBJECT && type.kind() != JsonKind.ARRAY;
        }
        return !(type instanceof ObjectType object && object.properties().isEmpty());
    }

    private void reportOthers(List<Alternative> members, JsonKind kind, FormField field) {
        if (!members.stream().allMatch(member -> member.type().kind() == kind && isEditable(member.type()))) {
            narrow(field, kind.phrase());
        }
    }

    private void narrow(FormField field, String offered) {
        job.report(
                DecapCodes.TYPE_NARROWED,
                field.span(),
                "Decap has no union outside a list of objects, so " + field.path() + " takes only " + offered + ".");
    }

    private WidgetShape ofKind(JsonKind kind, List<Type> offered, List<Alternative> members, FormField field) {
        if (offered.stream().allMatch(EnumType.class::isInstance)) {
            return controls.listed(
                    members.stream()
                            .filter(member -> member.type().kind() == kind)
                            .toList(),
                    field);
        }
        Type type = offered.size() == 1 ? offered.get(0) : join(kind, offered, field);
        if (type instanceof ObjectType object) {
            return group(object, field);
        } else if (type instanceof ArrayType array) {
            return sequence(array, field);
        } else if (type instanceof NumberType number) {
            return controls.number(number, field);
        }
        return type instanceof StringType string ? controls.text(string, field) : Controls.BOOLEAN;
    }

    private Type join(JsonKind kind, List<Type> members, FormField field) {
        String noUnion = "Decap has no union outside a list, so " + field.path();
        if (kind == JsonKind.OBJECT) {
            job.report(Code.TYPE_WIDENED, field.span(), noUnion + " offers the fields of all its members.");
            return Joins.objects(members.stream().map(ObjectType.class::cast).toList(), Meta.at(field.span()), job);
        }
        KindJoins.Joined joined = KindJoins.of(Lists.map(members, WidgetShapes::withStatedItems), field.span(), job);
        if (!joined.exact()) {
            String limits = joined.type().constraints().isEmpty()
                    ? " without the limits of its members."
                    : " with only the limits that its members share.";
            job.report(Code.TYPE_WIDENED, field.span(), noUnion + " takes " + kind.phrase() + limits);
        }
        return joined.type();
    }

    /** No widget edits any value, so a tuple that leaves further items free is edited by the types of its places. */
    private static Type withStatedItems(Type type) {
        return type instanceof ArrayType array && array.rest() == null ? array.withRest(Joins.itemOf(array)) : type;
    }

    private WidgetShape group(ObjectType object, FormField field) {
        unenforced.report(object, field::path);
        boolean hasFreeKeys = object.typesUnnamedMembers();
        if (hasFreeKeys) {
            job.report(
                    Code.MEMBER_SKIPPED,
                    object.span(),
                    "Decap has no widget for free keys, so " + field.path() + " offers only its named properties.");
        }
        return new WidgetShape.Group(object.properties(), object.isClosed());
    }

    private WidgetShape sequence(ArrayType array, FormField field) {
        boolean unique = Constraint.find(array.constraints(), Keyword.UNIQUE_ITEMS) != null;
        int min = array.minItems();
        int max = array.rest() instanceof NeverType
                ? Math.min(array.prefix().size(), array.maxItems())
                : array.maxItems();
        JsonObject bounds = JsonObject.builder()
                .put("min", min > 0 ? JsonNumber.of(min) : null)
                .put("max", max < Integer.MAX_VALUE ? JsonNumber.of(max) : null)
                .build();
        if (!array.prefix().isEmpty()) {
            job.report(
                    Code.TYPE_WIDENED,
                    array.span(),
                    "Decap has no tuple, so " + field.path() + " is a list whose items all have one widget.");
        }
        return new WidgetShape.Sequence(Joins.itemOf(array), bounds, unique);
    }

    private WidgetShape skip(FormField field, String reason) {
        job.report(Code.MEMBER_SKIPPED, field.span(), field.path() + " is left out: " + reason + ".");
        return new WidgetShape.Absent();
    }
}
