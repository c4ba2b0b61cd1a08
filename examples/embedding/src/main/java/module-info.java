module com.example.embedding {
    requires dev.inventory.distributions;
    requires dev.inventory.policies;
}
