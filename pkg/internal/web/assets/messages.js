// What passes between the page, the worker and the program. Package task is the other side of these types.

/**
 * @typedef {object} Settings What the user has chosen.
 * @property {Record<string, string>} flags
 * @property {Record<string, string>} assume
 * @property {boolean} check
 * @property {Size[]} sizes
 *
 * @typedef {Record<string, string>} Size A row of a table for --sections.
 * @typedef {Settings & {kind: string, names: Record<string, string>}} Request
 *
 * @typedef {object} Convention
 * @property {string} key
 * @property {string} subject
 * @property {{value: string, means: string}[]} readings
 * @property {"doubtful" | "confirmed" | "chosen" | "guess" | "usual"} standing
 * @property {string} [better]
 * @property {string} [evidence]
 *
 * @typedef {{name: string, unit: string}} UnknownSection
 *
 * @typedef {object} Account
 * @property {string[]} [summary]
 * @property {number} warnings
 * @property {number} guesses
 * @property {UnknownSection[]} [unknown]
 * @property {Convention[]} [conventions]
 *
 * @typedef {object} Outcome A task's reply, and its files by their roles.
 * @property {boolean} failed
 * @property {string} command
 * @property {string} messages
 * @property {string} errors
 * @property {Account} [account]
 * @property {Record<string, File>} files
 *
 * @typedef {{text: string, share: number}} Progress
 * @typedef {{program: WebAssembly.Module, request: Request, inputs: Record<string, File>}} Order
 * @typedef {{progress?: Progress, outcome?: Outcome, stop?: string}} Tidings
 */
export {};
