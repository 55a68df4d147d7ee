package dev.typeferry.nominal;

import dev.typeferry.model.Annotations;

/** The text of a comment on a declaration or a field. */
public final class Descriptions {
    private Descriptions() {}

    /** The description or else the title, and then in sentences what the code does not say, such as a default. */
    public static String of(Annotations annotations) {
        String description = annotations.description() != null ? annotations.description() : annotations.title();
        String notes = (annotations.defaultValue() == null ? "" : " Default: `" + annotations.defaultValue() + "`.")
                + (annotations.readOnly() ? " Read-only." : "")
                + (annotations.writeOnly() ? " Write-only." : "");
        String said = description == null ? "" : description.strip();
        boolean lacksStop =
                !notes.isEmpty() && !said.isEmpty() && Character.isLetterOrDigit(said.charAt(said.length() - 1));
        return said + (lacksStop ? "." : "") + notes;
    }
}
