// The process that serves one style on one framework.
const [framework, style] = process.argv.slice(2);
const { listen } = await import(`./${framework}.js`);
const server = await listen(style);
process.once("disconnect", () => process.exit());
process.send({ port: server.address().port });
