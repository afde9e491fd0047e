package dev.igex.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the findings of one job, folding repeats, and decides what damage does to the job. Thread-safe. */
public final class Diagnostics {
    /** Examples kept of each kind. The rest are only counted, so that a file full of faults needs little memory. */
    private static final int KEPT = 1000;

    /** What happens when a job needs a damaged entity. */
    public enum OnDamage {
        /** Throw {@link InputException}. */
        STOP,
        /** Warn, and carry on without the entity. */
        SKIP,
        /** Record an error, and carry on to find more. */
        REPORT
    }

    /**
     * The findings of one kind.
     *
     * @param severity how much they matter
     * @param code their kind
     * @param count how many there were
     * @param examples the first of them; never empty
     */
    public record Group(Severity severity, Code code, long count, List<Diagnostic> examples) {}

    private record Kind(Severity severity, Code code) {}

    private static final class Tally {
        final Set<Diagnostic> examples = new LinkedHashSet<>();
        long unlisted;
    }

    private final OnDamage onDamage;
    private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

    /** Makes a collector under which damage stops the job. */
    public Diagnostics() {
        this(OnDamage.STOP);
    }

    /** Makes a collector with the given policy. */
    public Diagnostics(OnDamage onDamage) {
        this.onDamage = onDamage;
    }

    /** Records a finding, unless the very same one is already listed. */
    public synchronized void add(Diagnostic diagnostic) {
        Tally tally = tallies.computeIfAbsent(new Kind(diagnostic.severity(), diagnostic.code()), kind -> new Tally());
        if (tally.examples.size() < KEPT) {
            tally.examples.add(diagnostic);
        } else if (!tally.examples.contains(diagnostic)) {
            tally.unlisted++;
        }
    }

    /** Records all the findings of another. */
    public synchronized void addAll(Diagnostics other) {
        for (Group group : other.groups()) {
            group.examples().forEach(this::add);
            requireNonNull(tallies.get(new Kind(group.severity(), group.code()))).unlisted +=
                    group.count() - group.examples().size();
        }
    }

    /** Records an error. */
    public void error(Code code, Location location, String message) {
        add(new Diagnostic(Severity.ERROR, code, location, message));
    }

    /** Records a warning. */
    public void warn(Code code, Location location, String message) {
        add(new Diagnostic(Severity.WARNING, code, location, message));
    }

    /** Records a note. */
    public void note(Code code, Location location, String message) {
        add(new Diagnostic(Severity.NOTE, code, location, message));
    }

    /**
     * Asks to carry on without a damaged entity.
     *
     * @throws InputException the one given, under {@link OnDamage#STOP} or when it is a limit, which nothing skips
     */
    public void skip(InputException damage) {
        Diagnostic cause = damage.diagnostic();
        if (onDamage == OnDamage.STOP || cause.code() == ReaderCode.LIMIT) {
            throw damage;
        }
        if (onDamage == OnDamage.REPORT) {
            add(cause);
        } else {
            doWithout(damage);
        }
    }

    /** Warns of damage in an entity that the job can do without. */
    public void doWithout(InputException damage) {
        warn(
                ReaderCode.SKIPPED,
                damage.diagnostic().location(),
                "skipped: " + damage.diagnostic().message());
    }

    /** Returns the findings by kind, most serious first and otherwise as first met. */
    public synchronized List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        tallies.forEach((kind, tally) -> groups.add(new Group(
                kind.severity(), kind.code(), tally.examples.size() + tally.unlisted, List.copyOf(tally.examples))));
        groups.sort(Comparator.comparing(Group::severity));
        return List.copyOf(groups);
    }

    /** Returns every finding that was kept, in the order of {@link #groups()}. */
    public List<Diagnostic> list() {
        return groups().stream().flatMap(group -> group.examples().stream()).toList();
    }

    /** Returns whether there are no findings. */
    public synchronized boolean isEmpty() {
        return tallies.isEmpty();
    }

    /** Returns how many findings have this severity. */
    public long count(Severity severity) {
        return groups().stream()
                .filter(group -> group.severity() == severity)
                .mapToLong(Group::count)
                .sum();
    }
}
