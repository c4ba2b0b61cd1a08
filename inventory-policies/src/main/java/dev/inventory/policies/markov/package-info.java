/** One item under periodic review whose unmet demand is lost, as a Markov decision process on its stock by age and its
 * orders on the way. The models lost-sales and perishable share it; not exported. */
@NullMarked
package dev.inventory.policies.markov;

import org.jspecify.annotations.NullMarked;
