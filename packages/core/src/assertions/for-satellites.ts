export { checkClaim } from "./check-claim.js";
export type { Claim, ClaimOptions, Verdict } from "./claim.js";
