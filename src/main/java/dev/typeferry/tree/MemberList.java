package dev.typeferry.tree;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of an object while it is being built. */
public final class MemberList {
    /** Up to this size, comparing the keys' hashes beats building a map. */
    private static final int SCANNED_SIZE = 96;

    private JsonMember[] members = new JsonMember[4];
    private int[] hashes = new int[4];
    private int size;
    private long keyBits;
    private @Nullable Map<String, Integer> positions;

    /** Adds a member, or replaces the one with its key. Returns whether the key is new. */
    public boolean put(JsonMember member) {
        int existing = indexOf(member.key());
        if (existing >= 0) {
            members[existing] = member;
            return false;
        }
        if (size == members.length) {
            members = Arrays.copyOf(members, size * 4);
            hashes = Arrays.copyOf(hashes, size * 4);
        }
        hashes[size] = member.key().hashCode();
        members[size++] = member;
        keyBits |= JsonObject.bitOf(member.key());
        if (positions != null) {
            positions.put(member.key(), size - 1);
        } else if (size > SCANNED_SIZE) {
            positions = new HashMap<>();
            for (int i = 0; i < size; i++) {
                positions.put(members[i].key(), i);
            }
        }
        return true;
    }

    /** Adds a member of a document, where a key that stands twice is worth a warning. */
    public void read(JsonMember member, Job job) {
        if (!put(member)) {
            job.report(
                    Code.DUPLICATE_KEY,
                    member.keySpan(),
                    "The key '" + member.key() + "' stands twice in one object; the last one counts.");
        }
    }

    public int indexOf(String key) {
        if ((keyBits & JsonObject.bitOf(key)) == 0) {
            return -1;
        }
        if (positions != null) {
            return positions.getOrDefault(key, -1);
        }
        int hash = key.hashCode();
        for (int i = 0; i < size; i++) {
            if (hashes[i] == hash && members[i].key().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    public MemberList cleared() {
        size = 0;
        keyBits = 0;
        positions = null;
        return this;
    }

    public JsonMember[] toArray() {
        return Arrays.copyOf(members, size);
    }
}
