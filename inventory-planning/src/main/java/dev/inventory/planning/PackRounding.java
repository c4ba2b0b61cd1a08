package dev.inventory.planning;

/** Which way an order goes when the need falls between two whole packs. A minimum order always holds. */
public enum PackRounding {
    /** To the next whole pack. */
    UP,
    /** To the nearer one, and up from halfway. */
    NEAREST,
    /** To the last whole pack, which may be none. */
    DOWN
}
