import CircuitBreaker from "opossum";
import { resolve } from "./operations.js";

// It opens only by rate, and has a timeout unless it is turned off.
const policy = new CircuitBreaker(resolve, { timeout: false, errorThresholdPercentage: 50 });

export const rateBreaker = () => policy.fire();
