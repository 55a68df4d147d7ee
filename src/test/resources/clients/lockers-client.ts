import createClient from "openapi-fetch";
import type { Locker, components, paths } from "./lockers.js";

type Client = ReturnType<typeof createClient<paths>>;

export async function call(baseUrl: string): Promise<void> {
  const client = createClient<paths>({ baseUrl });
  const header = { "X-Station": "north" };

  const added = await client.POST("/lockers", { body: { size: "small" } });
  const locker: Locker | undefined = added.data;
  const same: components["schemas"]["Locker"] | undefined = locker;
  console.log("added", same?.id.toFixed(0));

  const found = await client.GET("/lockers/{id}", { params: { path: { id: 7 }, query: { fields: ["id", "size"] }, header } });
  console.log("found", found.data?.size.toUpperCase());

  const missing = await client.GET("/lockers/{id}", { params: { path: { id: 8 }, header } });
  console.log("missing", missing.error?.reason.toUpperCase());

  const stored = await client.PUT("/lockers/{id}", {
    params: { path: { id: 7 } },
    body: { photo: new Blob(["pixels"]) },
    bodySerializer(body) {
      const form = new FormData();
      form.set("photo", body.photo);
      return form;
    },
  });
  console.log("stored", stored.response.status);
}

/** Never called: tsc fails if one of these compiles. */
export async function misuse(client: Client): Promise<void> {
  // @ts-expect-error The server sets the id.
  await client.POST("/lockers", { body: { id: 1, size: "small" } });
  // @ts-expect-error There is no such size.
  await client.POST("/lockers", { body: { size: "huge" } });
  // @ts-expect-error The header is required.
  await client.GET("/lockers/{id}", { params: { path: { id: 7 } } });
  // @ts-expect-error The id is a number.
  await client.GET("/lockers/{id}", { params: { path: { id: "7" }, header: { "X-Station": "north" } } });
  // @ts-expect-error The path has no such method.
  await client.DELETE("/lockers", {});
  // @ts-expect-error A file is no text.
  await client.PUT("/lockers/{id}", { params: { path: { id: 7 } }, body: { photo: "pixels" } });
}
