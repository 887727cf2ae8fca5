export const HELP = `Draws a Mermaid flowchart of each function that is marked @resultFlow.

Usage: turnout-flow [options] [file, folder or glob ...]

With no paths, it reads the files of the nearest tsconfig.json.
With none of --out, --write and --check, it prints Markdown.

Options:
  -o, --out <file>      Write the Markdown to a file, between its two marker lines
  -w, --write           Insert or refresh each diagram as a comment above its function
      --check           Write nothing, and fail if the --out file is stale or, without
                        --out or with --write, if a comment is
  -a, --all             Draw every pipeline, marked or not
  -p, --project <path>  The tsconfig to use (default: the one nearest to each file)
  -c, --config <file>   Roles of other methods (default: the nearest turnout-flow.json)
  -h, --help            Show this text
  -v, --version         Show the version

Exit codes:
  0  Done, or nothing is stale
  1  --check found a stale diagram
  2  Bad arguments or input
`;
