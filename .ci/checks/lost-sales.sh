# Holds the planner's lost-sales orders within 1% of the optimum, on average over drawn items.
./inventory list >/dev/null
java -cp inventory-app/target/launcher/inventory.jar .ci/checks/LostSalesGap.java 100 1
