/** A component's name from an endpoint's or an error's: `getOrder` and `output` give `GetOrderOutput`. */
export function componentName(...words: string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
