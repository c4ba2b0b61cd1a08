package dev.inventory.planning.item;

/** Whether an item is still bought. */
public enum LifeCycle {
    LIVE,
    /** It is sold until its stock is gone. */
    DISCONTINUED,
    /** Another item has its demand and its stock. */
    REPLACED
}
