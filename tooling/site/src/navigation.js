import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "@turnout/docs/src/pages.js";
import { apiEntries } from "./api-reference.js";
import { pages, routeOf, titleOf } from "./pages.js";

const START = ["docs/getting-started.md", "docs/install.md", "docs/sample-shop.md"];
const FOR_CONTRIBUTORS = /^(CONTRIBUTING|docs\/architecture|tooling\/|suites\/)/;

const readme = readFileSync(path.join(root, "README.md"), "utf8");
const itemOf = (page) => ({ text: titleOf(page), link: `/${routeOf(page)}` });

/** The pages that match, in the order of the README's last links to them, which are its contents. */
function listed(pattern) {
  const place = (page) => readme.lastIndexOf(`](${page})`) >>> 0;
  return pages.filter((page) => pattern.test(page)).sort((a, b) => place(a) - place(b));
}

function packageItem(page) {
  const details = pages.filter((each) => each.startsWith(page.replace("README.md", "docs/")));
  return {
    ...itemOf(page),
    ...(details.length > 0 && { collapsed: true, items: details.map(itemOf) }),
  };
}

const guides = listed(/^docs\/(guides\/|coming-from)/);
const packages = listed(/^packages\/[^/]+\/README/);
const contributing = listed(FOR_CONTRIBUTORS);
const reference = listed(/^docs\//).filter(
  (page) => ![START, guides, contributing].flat().includes(page),
);

export const nav = [
  { text: "Tutorial", link: itemOf(START[0]).link },
  { text: "Guides", link: itemOf(guides[0]).link, activeMatch: "^/docs/guides/" },
  { text: "Packages", link: itemOf(packages[0]).link, activeMatch: "^/packages/" },
  { text: "API", link: `/api/${apiEntries[0].page}`, activeMatch: "^/api/" },
  { text: "llms.txt", link: "/llms.txt", target: "_blank" },
];

export const sidebar = {
  "/api/": apiEntries.map(({ specifier, page }) => ({ text: specifier, link: `/api/${page}` })),
  "/": [
    { text: "Start", items: START.map(itemOf) },
    { text: "Guides", collapsed: false, items: guides.map(itemOf) },
    { text: "Packages", collapsed: false, items: packages.map(packageItem) },
    { text: "Reference", collapsed: false, items: reference.map(itemOf) },
    { text: "For contributors", collapsed: true, items: contributing.map(itemOf) },
  ],
};
