// Calls to the service. A refusal is thrown as its problem document.

import { _, language } from "./words.js";

export const urlOf = (path) => new URL(document.body.dataset.root + path, location.href).href;

export class Refusal extends Error {
  constructor(problem) {
    super(problem.detail);
    this.errors = problem.errors ?? [];
  }
}

// A browser gives no cause. It can no longer read a file that was saved again since it was dropped.
async function whyNotSent(body) {
  const parts = body instanceof FormData ? [...body.values()] : [body];
  for (const file of parts.filter((part) => part instanceof File)) {
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch {
      return _("The file {} has changed or moved. Drop it again.", file.name);
    }
  }
  return _("The server did not answer. Try again.");
}

// Resolves with the finished request, whose `response` is a Blob: a download keeps its very bytes.
// fetch would not report an upload's progress.
export function send(path, { body, type, onUpload, signal } = {}) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(body ? "POST" : "GET", urlOf(path));
    request.responseType = "blob";
    request.setRequestHeader("Accept-Language", language);
    // A message then names the page's fields, and not the options of a request.
    request.setRequestHeader("X-Circulator-Page", "1");
    if (type) request.setRequestHeader("Content-Type", type);
    if (onUpload) request.upload.onprogress = (event) => onUpload(event.loaded / event.total);
    request.onerror = async () => reject(new Refusal({ detail: await whyNotSent(body) }));
    request.onabort = () => reject(new Refusal({ detail: _("Cancelled.") }));
    request.onload = async () => {
      if (request.status === 200) return resolve(request);
      const problem = await parsed(request).catch(() => null);
      const fallback = { detail: _("The server answered with status {}.", request.status) };
      reject(new Refusal(problem?.detail ? problem : fallback));
    };
    signal?.addEventListener("abort", () => request.abort());
    request.send(body);
  });
}

export const parsed = async (request) => JSON.parse(await request.response.text());

export async function ask(path, document) {
  const request = document ? { body: JSON.stringify(document), type: "application/json" } : {};
  return parsed(await send(path, request));
}

let catalogue;

export async function ruleSets() {
  catalogue ??= await ask("v1/rule-sets");
  return catalogue;
}
