const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The message and code of an XML error, as S3, Azure Storage and SOAP services send. */
export function readXml(xml: string): Record<string, unknown> {
  // A proxy's HTML page is no message.
  if (/<(!doctype html|html)/i.test(xml)) return {};
  const detail = textOf(xml, "message|faultstring");
  return detail ? { detail, code: textOf(xml, "code|faultcode") } : {};
}

function textOf(xml: string, names: string): string | undefined {
  const content = "\\s*(?:<!\\[CDATA\\[(.*?)(?:]]>|$)|([^<]*))";
  const element = new RegExp(`<(?:\\w+:)?(?:${names})(?:\\s[^<>]*)?>${content}`, "is");
  const [, literal, escaped] = element.exec(xml) ?? [];
  return (literal ?? escaped?.replace(/&(#x?)?(\w{1,7});/g, unescape))?.trim();
}

function unescape(entity: string, radix: string | undefined, name: string): string {
  if (!radix) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] as string) : entity;
  const code = parseInt(name, radix === "#" ? 10 : 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}
