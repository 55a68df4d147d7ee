package dev.typeferry.model;

/** No value at all. */
public record NeverType(Meta meta) implements Type {
    @Override
    public NeverType withMeta(Meta meta) {
        return new NeverType(meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.never(this);
    }
}
