/** A request with a multipart body that holds one file. */
export function upload(field, content) {
  const part = `Content-Disposition: form-data; name="${field}"; filename="secret.txt"`;
  return {
    headers: { "content-type": "multipart/form-data; boundary=x" },
    body: `--x\r\n${part}\r\n\r\n${content}\r\n--x--\r\n`,
  };
}

export const cutShort = { ...upload("file", "a"), body: upload("file", "a").body.slice(0, -9) };
export const withoutBoundary = { body: "a", headers: { "content-type": "multipart/form-data" } };
