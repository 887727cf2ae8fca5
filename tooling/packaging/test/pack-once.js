import { createScratch } from "@turnout/checks/scratch";
import { pack } from "../src/pack.js";

export default async function packOnce(project) {
  const { dir, remove } = createScratch();
  project.provide("tarballs", await pack(dir));
  return remove;
}
