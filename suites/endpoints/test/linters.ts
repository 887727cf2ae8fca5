import { createConfig, lintFromString } from "@redocly/openapi-core";
import spectralCore from "@stoplight/spectral-core";
import spectralRulesets from "@stoplight/spectral-rulesets";

/**
 * The errors that Redocly and Spectral find with their recommended rules. These are their libraries,
 * which unlike their command lines have no telemetry and look for no updates.
 */
export async function lintErrorsOf(document) {
  const source = JSON.stringify(document);
  const config = await createConfig({ extends: ["recommended"] });
  const redocly = await lintFromString({ source, config, absoluteRef: "openapi.json" });

  const spectral = new spectralCore.Spectral();
  spectral.setRuleset({ extends: [spectralRulesets.oas], rules: {} });
  return {
    redocly: redocly
      .filter(({ severity }) => severity === "error")
      .map(({ ruleId, message, location }) => `${ruleId} at ${location[0]?.pointer}: ${message}`),
    spectral: (await spectral.run(source))
      .filter(({ severity }) => severity === 0)
      .map(({ code, message, path }) => `${code} at ${path.join("/")}: ${message}`),
  };
}
