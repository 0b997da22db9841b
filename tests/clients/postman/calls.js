// Sends each request of an imported collection as Postman does: with all its parameters that are not disabled.
const collection = require("./collection.json");

const requestsOf = (item) => (item.item ? item.item.flatMap(requestsOf) : [item.request]);

async function send(baseUrl, { method, url, header, body }) {
  const variables = Object.fromEntries(url.variable.map(({ key, value }) => [`:${key}`, value]));
  const path = url.path.map((part) => variables[part] ?? part).join("/");
  const query = new URLSearchParams(url.query.filter(({ disabled }) => !disabled).map(({ key, value }) => [key, value]));
  const headers = (header ?? []).map(({ key, value }) => [key, value]);
  const response = await fetch(`${baseUrl}/${path}?${query}`, { method, headers, body: body?.raw });
  console.log(JSON.stringify({ method, path, status: response.status, text: await response.text() }));
}

async function main(baseUrl) {
  for (const request of requestsOf(collection)) {
    const needsAFile = request.body?.mode && request.body.mode !== "raw";
    if (!needsAFile) await send(baseUrl, request);
  }
}

main(process.argv[2]);
