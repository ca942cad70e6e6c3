// Reading a post, within limits.
import { addToGroup } from "../core/base/plain-data.ts";
import { occursOver, type Limits } from "./limits.ts";
import { overLimit, Refusal } from "./refusal.ts";

export type Fields = Map<string, (string | File)[]>;

async function readBytes(request: Request, limit: number): Promise<Blob> {
  if (Number(request.headers.get("content-length")) > limit) throw overLimit("bytes", limit);
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal("The post was cut off.");
    });
    if (done) break;
    size += value.byteLength;
    if (size > limit) {
      void reader.cancel().catch(() => {});
      throw overLimit("bytes", limit);
    }
    chunks.push(value);
  }
  return new Blob(chunks);
}

async function entriesOf(request: Request, limits: Limits): Promise<Iterable<[string, string | File]>> {
  const type = request.headers.get("content-type") ?? "";
  const isEncoded = /^\s*application\/x-www-form-urlencoded\b/i.test(type);
  const boundary = /^\s*multipart\/form-data\b.*?\bboundary="?([^";]+)/i.exec(type)?.[1];
  if (!isEncoded && !boundary) throw new Refusal("The request is neither a URL-encoded nor a multipart form post.");

  const body = await readBytes(request, limits.bytes);
  const text = await body.text();
  // The fields are counted first, because parsing millions of tiny fields would take far more memory than their bytes.
  const [delimiter, most] = isEncoded ? ["&", limits.fields - 1] : [`--${boundary}`, limits.fields + 1];
  if (occursOver(text, delimiter, most)) throw overLimit("fields", limits.fields);
  // The constructor would take a leading "?" for the start of a query.
  if (isEncoded) return new URLSearchParams(`&${text}`);
  return new Response(body, { headers: { "content-type": type } }).formData().catch(() => {
    throw new Refusal("The multipart post is malformed.");
  });
}

/** Tells a request from form data by their methods, since frameworks bring their own classes for both. */
function isRequest(post: Request | FormData): post is Request {
  const { headers, bodyUsed, getAll } = (post ?? {}) as Partial<Request & FormData>;
  if (typeof getAll === "function") return false;
  if (typeof headers?.get !== "function") {
    throw new Error(
      "Facetry: processPost takes the view, then a web-standard Request or a FormData. Convert the post to one.",
    );
  }
  if (bodyUsed)
    throw new Error("Facetry: the request's body was read before processPost. Give it that FormData, or a clone.");
  return true;
}

/** The entries of a post by name. */
export async function readFields(post: Request | FormData, limits: Limits): Promise<Fields> {
  const fields: Fields = new Map();
  let count = 0;
  let size = 0;
  for (const [name, value] of isRequest(post) ? await entriesOf(post, limits) : post) {
    if (++count > limits.fields) throw overLimit("fields", limits.fields);
    size += name.length + (typeof value === "string" ? value.length : value.size);
    if (size > limits.bytes) throw overLimit("bytes", limits.bytes);
    addToGroup(fields, name, value);
  }
  return fields;
}
