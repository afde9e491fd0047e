package dev.igex.reader;

import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    /** Its keys are lists, as the first use of a record's own hash code would be a tenth of a short run. */
    private static final class Tally {
        final Severity severity;
        final Code code;
        final Map<List<String>, Diagnostic> examples = new LinkedHashMap<>();
        long unlisted;

        Tally(Severity severity, Code code) {
            this.severity = severity;
            this.code = code;
        }

        void add(Diagnostic found) {
            List<String> key = key(found);
            if (examples.size() < KEPT) {
                examples.putIfAbsent(key, found);
            } else if (!examples.containsKey(key)) {
                unlisted++;
            }
        }

        /** Two readers may call one damaged parameter by different names, but it is one fault. */
        private static List<String> key(Diagnostic found) {
            Location at = found.location();
            int parameter = at.entity() == 0 || !(found.code() instanceof ReaderCode)
                    ? -1
                    : found.message().indexOf(": parameter ");
            int name = parameter < 0 ? -1 : found.message().indexOf(" (", parameter);
            return name < 0
                    ? List.of(at.file(), at.entity() + ":" + at.line(), found.message())
                    : List.of(at.file(), "D" + at.entity(), found.message().substring(0, name));
        }
    }

    private final OnDamage onDamage;
    private final Map<Map.Entry<Severity, Code>, Tally> tallies = new LinkedHashMap<>();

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
        tally(diagnostic.severity(), diagnostic.code()).add(diagnostic);
    }

    private Tally tally(Severity severity, Code code) {
        return tallies.computeIfAbsent(Map.entry(severity, code), kind -> new Tally(severity, code));
    }

    /** Records all the findings of another. */
    public synchronized void addAll(Diagnostics other) {
        for (Group group : other.groups()) {
            group.examples().forEach(this::add);
            tally(group.severity(), group.code()).unlisted +=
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

    /** Does work that the job can do without, so that damage is only a warning. */
    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            doWithout(e);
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
                tally.severity,
                tally.code,
                tally.examples.size() + tally.unlisted,
                List.copyOf(tally.examples.values()))));
        groups.sort((a, b) -> a.severity().compareTo(b.severity()));
        return List.copyOf(groups);
    }

    /** Returns every finding that was kept, in the order of {@link #groups()}. */
    public List<Diagnostic> list() {
        return groups().stream().flatMap(group -> group.examples().stream()).toList();
    }

    /** Returns a line for the head of an output, which is passed on without these findings, if anything was skipped. */
    public Optional<String> caveat() {
        List<String> places = groups().stream()
                .filter(group -> group.code() == ReaderCode.SKIPPED && group.severity() == Severity.WARNING)
                .flatMap(group -> group.examples().stream())
                .map(Diagnostic::location)
                .map(at -> at.entity() == 0 ? "line " + at.line() : "D" + at.entity())
                .distinct()
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("May be incomplete: igex skipped " + Words.some(places));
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
