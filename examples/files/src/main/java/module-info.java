module com.example.files {
    requires dev.inventory.io;
}
