module com.example.catalogue {
    requires dev.inventory.planning;
}
