package dev.igex.network;

/**
 * A pin of a part, as a member of a net.
 *
 * @param component the part
 * @param pin the pin
 */
public record Terminal(Component component, Pin pin) {
    /** Returns text such as R1.2. */
    @Override
    public String toString() {
        return component.ref() + "." + pin.number();
    }
}
