// Numbers as the viewer spells them, in the model's units.
/** @import { Units } from "./packed.js" */

/** The decimals that show about a tenth of a millimetre. @type {Record<string, number>} */
const LENGTH_DECIMALS = { mm: 1, m: 4, in: 3, ft: 4 };
const FOUR_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4, signDisplay: "negative" });

/** @type {(value: number) => string} */
export const spellNumber = (value) => FOUR_DIGITS.format(value).replaceAll(",", "\u202f");

/** @type {(count: number, noun: string) => string} */
export const spellCount = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(metres: number, units: Units) => string} */
export const spellLength = (metres, units) =>
  `${Number((metres / units.metres).toFixed(LENGTH_DECIMALS[units.length]))} ${units.length}`;

/** Returns the units of an effect along an axis and about it. @type {(effect: string, units: Units) => string[]} */
export const unitsOfEffect = (effect, { force, length }) => ({
  force: [force, `${force}·${length}`],
  displacement: [length, "rad"],
  line: [`${force}/${length}`, `${force}·${length}/${length}`],
  pressure: [`${force}/${length}²`, `${force}/${length}`],
})[effect] ?? ["K", "K"];
