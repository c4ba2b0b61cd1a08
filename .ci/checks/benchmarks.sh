# Builds the benchmarks and checks that each textbook version agrees with its solver. Nothing is timed.
mvn --batch-mode --no-transfer-progress -Pbenchmarks --projects inventory-benchmarks --also-make -Dmaven.javadoc.skip \
  -Dtest='dev.inventory.benchmarks.*Test' -Dsurefire.failIfNoSpecifiedTests=false verify | grep -E 'Tests run|ERROR|BUILD'
