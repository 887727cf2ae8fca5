import ts from "typescript";

/** TypeScript as JavaScript, in the module format `esnext` or `commonjs`. */
export function transpile(source, module) {
  return ts.transpile(source, { target: "es2022", module, experimentalDecorators: true });
}
