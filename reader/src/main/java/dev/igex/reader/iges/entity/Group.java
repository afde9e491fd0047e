package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A group (402 forms 1, 7, 14 and 15).
 *
 * @param members its members; any may be zero
 * @param properties its properties
 */
public record Group(IntList members, IntList properties) {
    public static final int TYPE = 402;

    /** Returns whether an entity is a group. */
    public static boolean is(IgesFile file, int entity) {
        if (!file.isOneOf(entity, TYPE)) {
            return false;
        }
        int form = file.form(entity);
        return form == 1 || form == 7 || form == 14 || form == 15;
    }

    public static Group read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        return new Group(
                p.pointers("member", p.count("number of members")),
                p.attachments().properties());
    }

    /** Returns what a group and the groups in it hold, each once and in order, or the entity itself if it is no group. */
    public static IntList leaves(IgesFile file, int entity) {
        if (!is(file, entity)) {
            return entity == 0 ? IntList.EMPTY : IntList.of(entity);
        }
        IntList.Builder leaves = new IntList.Builder();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(entity));
        while (!open.isEmpty()) {
            int next = open.pop();
            if (next == 0 || !seen.add(next)) {
                continue;
            }
            if (is(file, next)) {
                IntList members = read(file, next).members();
                for (int i = members.size() - 1; i >= 0; i--) {
                    open.push(members.get(i));
                }
            } else {
                leaves.add(next);
            }
        }
        return leaves.build();
    }
}
