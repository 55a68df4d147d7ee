package dev.typeferry.model;

import dev.typeferry.text.Identity;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;

/**
 * An object's properties, with a note of which are not {@link PlainTypes}. It is taken while their types
 * are still in the processor's cache, and spares later passes the fetching of all the others.
 */
final class Properties extends AbstractList<Property> implements RandomAccess {
    private static final int[] NO_POSITIONS = {};
    private static final Properties NONE = new Properties(new Property[0], NO_POSITIONS);

    private final Property[] all;
    private final int[] notPlain;

    private Properties(Property[] all, int[] notPlain) {
        this.all = all;
        this.notPlain = notPlain;
    }

    static Properties copyOf(List<Property> properties) {
        if (properties instanceof Properties noted) {
            return noted;
        }
        Property[] all = properties.toArray(NONE.all);
        int[] notPlain = NO_POSITIONS;
        int count = 0;
        for (int i = 0; i < all.length; i++) {
            if (!all[i].isPlain()) {
                notPlain = count == notPlain.length ? Arrays.copyOf(notPlain, count * 4 + 1) : notPlain;
                notPlain[count++] = i;
            }
        }
        return all.length == 0
                ? NONE
                : new Properties(all, count == notPlain.length ? notPlain : Arrays.copyOf(notPlain, count));
    }

    boolean arePlain() {
        return notPlain.length == 0;
    }

    /** The properties with the types that are not plain replaced; this list if none changed. */
    Properties mapUnlessPlain(UnaryOperator<Type> change) {
        Property[] changed = null;
        for (int position : notPlain) {
            Property property = all[position].mapTypes(change);
            if (!Identity.same(property, all[position])) {
                changed = changed == null ? all.clone() : changed;
                changed[position] = property;
            }
        }
        return changed == null ? this : new Properties(changed, stillNotPlain(changed));
    }

    private int[] stillNotPlain(Property[] changed) {
        int[] positions = new int[notPlain.length];
        int count = 0;
        for (int position : notPlain) {
            if (!changed[position].isPlain()) {
                positions[count++] = position;
            }
        }
        return Arrays.copyOf(positions, count);
    }

    @Override
    public Property get(int position) {
        return all[position];
    }

    @Override
    public int size() {
        return all.length;
    }

    @Override
    public Iterator<Property> iterator() {
        return Arrays.asList(all).iterator();
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(all, all.length, Object[].class);
    }
}
