package dev.typeferry.format.decap.form;

import dev.typeferry.model.Definition;
import dev.typeferry.text.Job;
import dev.typeferry.text.UniqueNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields for editing one type.
 *
 * @param entry the field that stands for the whole type; its children are the form's fields
 * @param identifier the field that names an entry in a folder collection
 */
public record Form(
        Definition definition, FormField entry, @Nullable String identifier) {
    public List<FormField> fields() {
        return entry.children();
    }

    /** Decap refuses a form without fields. */
    public Form orTitled(Job job) {
        return fields().isEmpty() ? withAddedTitle("Decap needs at least one field in a file", job) : this;
    }

    /** Puts a text first, as the identifier, under a name that the type does not use. */
    Form withAddedTitle(String reason, Job job) {
        UniqueNames names = new UniqueNames();
        if (entry.shape() instanceof WidgetShape.Group group) {
            group.properties().forEach(property -> names.reserve(property.name()));
        }
        String name = names.claim("title");
        fields().add(0, FormField.added(name, entry));
        job.report(
                DecapCodes.FIELD_ADDED,
                definition.span(),
                reason + ", so " + definition.name() + " gets the field '" + name + "'.");
        return new Form(definition, entry, name);
    }
}
