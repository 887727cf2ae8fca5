import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { sourceEntries } from "@turnout/build/manifest";
import { readPackages, root } from "@turnout/checks/workspace";
import { Application, Converter, ReflectionKind, TSConfigReader } from "typedoc";

/** Every entry of every package, with the name of its page. */
export const apiEntries = readPackages()
  .sort((a, b) => Number(b.folder === "core") - Number(a.folder === "core"))
  .flatMap(({ name, dir, manifest }) =>
    sourceEntries(manifest).map(({ subpath, source }) => {
      const specifier = path.posix.join(name, subpath);
      const page = specifier.replace("@turnout/", "").replace("/", "-");
      return { specifier, page, file: path.join(dir, source) };
    }),
  );

/** Writes a page for each entry of each package, from its TSDoc. */
export async function writeApiReference(folder) {
  mkdirSync(folder, { recursive: true });
  const tsconfig = path.join(folder, "../tsconfig.api.json");
  const entryPoints = apiEntries.map(({ file }) => file);
  const base = path.join(root, "tooling/docs/tsconfig.examples.json");
  writeFileSync(tsconfig, JSON.stringify({ extends: base, files: entryPoints }));

  const typedoc = await Application.bootstrapWithPlugins(
    {
      plugin: ["typedoc-plugin-markdown"].map((plugin) => import.meta.resolve(plugin)),
      entryPoints,
      tsconfig,
      out: folder,
      name: "API reference",
      readme: "none",
      logLevel: "Error",
      skipErrorChecking: true,
      disableSources: true,
      excludeInternal: true,
      excludeExternals: true,
      router: "module",
      entryFileName: "index",
      hidePageHeader: true,
      hideBreadcrumbs: true,
      useCodeBlocks: true,
      sanitizeComments: true,
      parametersFormat: "table",
      interfacePropertiesFormat: "table",
      classPropertiesFormat: "table",
      typeDeclarationFormat: "table",
      groupOrder: ["Functions", "Variables", "Classes", "Interfaces", "*"],
      pageTitleTemplates: {
        module: ({ rawName }) =>
          apiEntries.find(({ page }) => page === rawName)?.specifier ?? rawName,
      },
    },
    [new TSConfigReader()],
  );
  typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (reflection.kind !== ReflectionKind.Module) return;
    const [{ fileName }] = context.getSymbolFromReflection(reflection).declarations;
    reflection.name = apiEntries.find(({ file }) => file === path.resolve(fileName)).page;
  });
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => dropInherited(project));

  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) throw new Error("The API reference failed to build");
}

/** Every error class would otherwise repeat all that `DomainError` has. */
function dropInherited(project) {
  for (const owner of project.getReflectionsByKind(ReflectionKind.Class)) {
    for (const member of [...(owner.children ?? [])]) {
      const isConstructor = member.kind === ReflectionKind.Constructor;
      if (member.flags.isInherited && !isConstructor) project.removeReflection(member);
    }
  }
}
