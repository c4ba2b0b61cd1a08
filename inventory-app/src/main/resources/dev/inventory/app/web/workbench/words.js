// Names and units for the fields of problems and answers.
import { capital, percent, precise } from "../report/format.js";

const NAMES = { sd: "Standard deviation", id: "Name", leadTimeDemandSd: "Lead time demand deviation" };
const SHARES = /(serviceLevel|fillRate|Probability)$/;
const UNITS =
  /(level|point|quantity|stock|onHand|backorders|inTransit|sales|leftovers|shortage|demandMean|demandSd)s?$/i;

/** Turns "holdingCost" into "Holding cost". */
export function words(name) {
  if (Object.hasOwn(NAMES, name)) return NAMES[name];
  return capital(
    name
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .replaceAll("-", " ")
      .toLowerCase(),
  );
}

/** Spells out the names of fields within a text. */
export function inWords(text) {
  return text.replace(/(?<!["\w])[a-z]+(?:[A-Z][a-z]+)+\b/g, (name) => words(name).toLowerCase());
}

/** Turns "stages[0]" into "Stage 1", as the form and the picture have it. */
export function numbered(name) {
  return name.replace(/^(\w+)s\[(\d+)]/, (_, noun, index) => `${capital(noun)} ${Number(index) + 1}`);
}

export function formatOf(name) {
  return SHARES.test(name) ? percent : precise;
}

/** Returns nothing where the name does not tell. `costUnit` is what the model's costs are counted over. */
export function unitOf(name, costUnit) {
  if (SHARES.test(name)) return undefined;
  if (/Cost$/.test(name)) return costUnit;
  if (/Frequency$/.test(name)) return "per period";
  return UNITS.test(name) ? "units" : undefined;
}
