package dev.typeferry.format.decap;

import dev.typeferry.format.decap.Alternatives.Alternative;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a form. {@link FormBuilder} gives it its shape and its children; one that it cuts keeps neither. */
final class Field {
    /** What a field is to the one above it. */
    enum Role {
        ENTRY,
        PROPERTY,
        /** Each item of a list. */
        ITEM,
        /** One of the types of a variable-type list. */
        VARIANT
    }

    private final @Nullable Field parent;
    private final Role role;
    private final Property property;
    private final Alternative value;
    private final List<Field> children = new ArrayList<>();
    private Shape shape = new Shape.Absent();
    private boolean required;
    private @Nullable String typeKey;

    /** A field for a property. The value is its type, with the name and the annotations that were found behind it. */
    Field(@Nullable Field parent, Role role, Property property, Alternative value) {
        this.parent = parent;
        this.role = role;
        this.property = property;
        this.value = value;
        this.required = property.required();
    }

    /** A required text that the source does not have. */
    static Field added(String name, Field entry) {
        Type text = new StringType(List.of(), Meta.NONE);
        Field field = new Field(
                entry,
                Role.PROPERTY,
                new Property(name, text, true, Span.NONE),
                new Alternative(text, null, Annotations.NONE));
        field.setShape(Controls.STRING);
        return field;
    }

    @Nullable
    Field parent() {
        return parent;
    }

    Role role() {
        return role;
    }

    String name() {
        return property.name();
    }

    Type type() {
        return property.type();
    }

    Span span() {
        return property.span();
    }

    @Nullable
    String typeName() {
        return value.name();
    }

    Annotations annotations() {
        return value.annotations();
    }

    Shape shape() {
        return shape;
    }

    void setShape(Shape shape) {
        this.shape = shape;
    }

    boolean isRequired() {
        return required;
    }

    void setRequired(boolean required) {
        this.required = required;
    }

    /** For a variable-type list, the key under which an item names its type. */
    @Nullable
    String typeKey() {
        return typeKey;
    }

    void setTypeKey(String typeKey) {
        this.typeKey = typeKey;
    }

    List<Field> children() {
        return children;
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    boolean isInside(Shape other) {
        return parent != null && (Identity.same(parent.shape, other) || parent.isInside(other));
    }

    boolean hasWidget(String widget) {
        return shape instanceof Shape.Control control && control.is(widget);
    }

    /** Whether an editor must fill in one of the fields directly inside it. */
    boolean demandsInput() {
        return children.stream().anyMatch(child -> child.required && child.constant() == null);
    }

    /** The one value that it can have, if an editor has no choice. */
    @Nullable
    JsonValue constant() {
        if (!(shape instanceof Shape.Control control)) {
            return null;
        }
        List<JsonValue> options = control.settings().items("options");
        if (required && options.size() == 1) {
            return options.get(0) instanceof JsonObject labelled ? labelled.get("value") : options.get(0);
        }
        return control.is("hidden") ? control.settings().get("default") : null;
    }

    /** Its own default, or its part of the default of the object around it. */
    @Nullable
    JsonValue defaultValue() {
        JsonValue own = annotations().defaultValue();
        return own == null
                        && role == Role.PROPERTY
                        && parent != null
                        && parent.defaultValue() instanceof JsonObject whole
                ? whole.get(name())
                : own;
    }

    /** A shared type's title is not used for a property: two addresses would both be labelled "Address". */
    String label() {
        Annotations said = role == Role.PROPERTY ? type().annotations() : annotations();
        return Labels.title(said).orElseGet(() -> Labels.of(name()));
    }

    /** The name by which diagnostics call it, such as {@code Page.blocks[].text}. */
    String path() {
        if (parent == null) {
            return name();
        }
        return switch (role) {
            case ENTRY, PROPERTY -> parent.path() + "." + name();
            case ITEM -> parent.path() + "[]";
            case VARIANT -> parent.path() + "[" + name() + "]";
        };
    }
}
