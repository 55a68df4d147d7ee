package dev.typeferry.format.decap.form;

import dev.typeferry.analysis.Alternatives.Alternative;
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

/** A field of a form. {@link FormBuilder} gives it its shape and children, unless it leaves the field out. */
public final class FormField {
    /** What a field is to the one above it. */
    public enum Role {
        ENTRY,
        PROPERTY,
        /** Each item of a list. */
        ITEM,
        /** One of the types of a variable-type list. */
        VARIANT
    }

    private final @Nullable FormField parent;
    private final Role role;
    private final Property property;
    private final Alternative value;
    private final List<FormField> children = new ArrayList<>();
    private WidgetShape shape = new WidgetShape.Absent();
    private boolean required;
    private @Nullable String typeKey;

    /** A field for a property. The value is its type, with the name and the annotations that were found behind it. */
    FormField(@Nullable FormField parent, Role role, Property property, Alternative value) {
        this.parent = parent;
        this.role = role;
        this.property = property;
        this.value = value;
        this.required = property.required();
    }

    /** A required text that the source does not have. */
    static FormField added(String name, FormField entry) {
        Type text = new StringType(List.of(), Meta.NONE);
        FormField field = new FormField(
                entry,
                Role.PROPERTY,
                new Property(name, text, true, Span.NONE),
                new Alternative(text, null, Annotations.NONE));
        field.setShape(Controls.STRING);
        return field;
    }

    @Nullable
    public FormField parent() {
        return parent;
    }

    public Role role() {
        return role;
    }

    public String name() {
        return property.name();
    }

    public Type type() {
        return property.type();
    }

    public Span span() {
        return property.span();
    }

    @Nullable
    public String typeName() {
        return value.name();
    }

    public Annotations annotations() {
        return value.annotations();
    }

    public WidgetShape shape() {
        return shape;
    }

    void setShape(WidgetShape shape) {
        this.shape = shape;
    }

    public boolean isRequired() {
        return required;
    }

    void setRequired(boolean required) {
        this.required = required;
    }

    /** For a variable-type list, the key under which an item names its type. */
    @Nullable
    public String typeKey() {
        return typeKey;
    }

    void setTypeKey(String typeKey) {
        this.typeKey = typeKey;
    }

    public List<FormField> children() {
        return children;
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    boolean isInside(WidgetShape other) {
        return parent != null && (Identity.same(parent.shape, other) || parent.isInside(other));
    }

    public boolean hasWidget(String widget) {
        return shape instanceof WidgetShape.Control control && control.is(widget);
    }

    /** Whether an editor must fill in one of the fields directly inside it. */
    public boolean demandsInput() {
        return children.stream().anyMatch(child -> child.required && child.constant() == null);
    }

    /** The one value that it can have, if an editor has no choice. */
    @Nullable
    public JsonValue constant() {
        if (!(shape instanceof WidgetShape.Control control)) {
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
    public JsonValue defaultValue() {
        JsonValue own = annotations().defaultValue();
        return own == null
                        && role == Role.PROPERTY
                        && parent != null
                        && parent.defaultValue() instanceof JsonObject whole
                ? whole.get(name())
                : own;
    }

    /** A shared type's title is not used for a property: two addresses would both be labelled "Address". */
    public String label() {
        Annotations said = role == Role.PROPERTY ? type().annotations() : annotations();
        return Labels.title(said).orElseGet(() -> Labels.of(name()));
    }

    /** The name by which diagnostics call it, such as {@code Page.blocks[].text}. */
    public String path() {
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
