import { readFileSync } from "node:fs";
import createClient from "openapi-fetch";
import type { components, paths } from "./schema";

function upload(path: string) {
  const form = new FormData();
  form.append("file", new Blob([readFileSync(path)]), "upload");
  return { body: { file: path }, bodySerializer: () => form };
}

async function main(baseUrl: string, dpe: string, table: string) {
  const client = createClient<paths>({ baseUrl });
  const params = { path: { rule_set: "3cl-2026" } };
  // The README's request.
  const body: components["schemas"]["Building"] = {
    "sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "medium",
    "gv_w_per_k": 420, "department": "75", "altitude_m": 35,
  };
  const answer = await client.POST("/v1/rule-sets/{rule_set}/consumption", { params, body });
  console.log("consumption", answer.data?.caux_dist_ch_kwh);

  const batch = await client.POST("/v1/rule-sets/{rule_set}/batch", { params, body: [{ id: "a", ...body }, {}] });
  if (typeof batch.data !== "object") throw new Error("JSON was sent, so JSON comes back");
  const [first, second] = batch.data.results;
  const id = String(first.id);
  console.log("batch", id, first.caux_dist_ch_kwh, second.errors?.[0].code);
  const saved = await client.POST("/v1/rule-sets/{rule_set}/batch/file", { params, parseAs: "text", ...upload(table) });
  console.log("file", saved.data?.includes(";306,339"));

  const check = (await client.POST("/v1/dpe/check/file", upload(dpe))).data;
  const area: number | undefined = check?.installations[0].building.sh_m2;
  console.log("dpe", check?.verdict, area);

  const points = [[0, 6], [2, 4], [4, 1]].map(([flow_m3_per_h, head_m]) => ({ flow_m3_per_h, head_m }));
  const question = { pump: { points }, system: { flow_m3_per_h: 2, head_m: 4 } };
  const met = (await client.POST("/v1/pumps/duty-point", { body: question })).data;
  console.log("pump", typeof met === "object" && met.duty_point.flow_m3_per_h);

  const tooHigh = { ...body, altitude_m: 900 };
  const problem = (await client.POST("/v1/rule-sets/{rule_set}/consumption", { params, body: tooHigh })).error;
  console.log("refusal", problem?.status, problem?.errors?.[0].code);

  const { department, altitude_m, ...placeless } = body;
  const refused = (await client.POST("/v1/rule-sets/{rule_set}/consumption", { params, body: placeless })).error;
  console.log("placeless", refused?.status, refused?.errors?.[0].pointer, refused?.errors?.[1].pointer);
}

main(process.argv[2], process.argv[3], process.argv[4]);
