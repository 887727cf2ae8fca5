// Writes each paragraph or bullet of a changeset as one entry, with no commit hash before it.
const CODE_BLOCK = /(^```[^]*?^```$)/m;

function entriesOf(prose) {
  const blocks = prose.split(/\n{2,}|\n(?=- )/).filter((block) => block.trim() !== "");
  let isIntroduced = false;
  return blocks.map((block) => {
    // A nested bullet keeps its own line.
    const text = block.trim().replace(/\n *(?! |- )/g, " ");
    if (text.startsWith("- ")) return isIntroduced ? indent(text) : text;
    isIntroduced = text.endsWith(":");
    return `- ${text}`;
  });
}

const indent = (text) => text.replace(/^/gm, "  ");

module.exports = {
  getReleaseLine: async ({ summary }) =>
    summary
      .split(CODE_BLOCK)
      .flatMap((part) => (CODE_BLOCK.test(part) ? indent(part) : entriesOf(part)))
      .join("\n"),
  // The only dependency between packages is on core, and package.json states that range.
  getDependencyReleaseLine: async () => "",
};
