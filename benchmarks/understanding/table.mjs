// Prints the rows of a table of results.

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(1)}%`;

/**
 * @param {string} name
 * @param {...string} cells
 */
export function row(name, ...cells) {
  console.log(name.padEnd(44) + cells.map((cell) => cell.padStart(16)).join(''));
}
