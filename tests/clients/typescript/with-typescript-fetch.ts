import { readFileSync } from "node:fs";
import * as api from "./client";

async function main(basePath: string, dpe: string, table: string) {
  const configuration = new api.Configuration({ basePath });
  const regulation = new api.RegulationApi(configuration);
  const batches = new api.BatchApi(configuration);
  const ruleSet = "3cl-2026";
  const building: api.Building = {
    shM2: 120, nivInstCh: 2, emitters: ["radiator"], distributionTemperature: "medium",
    gvWPerK: 420, department: "75", altitudeM: 35,
  };
  console.log("consumption", (await regulation.consumption({ ruleSet, building, explain: true })).cauxDistChKwh);

  const [first, second] = (await batches.batch({ ruleSet, batchRow: [{ id: "a", ...building }, {}] })).results;
  console.log("batch", first.id, first.cauxDistChKwh, second.errors?.[0].code);
  const saved = await batches.batchFile({ ruleSet, file: new Blob([readFileSync(table)]) });
  console.log("file", (await saved.text()).includes(";306,339"));

  const check = await new api.DpeApi(configuration).checkDpeFile({ file: new Blob([readFileSync(dpe)]) });
  console.log("dpe", check.verdict, check.installations[0].building.shM2);

  const points = [[0, 6], [2, 4], [4, 1]].map(([flowM3PerH, headM]) => ({ flowM3PerH, headM }));
  const dutyPointQuestion = { pump: { points }, system: { flowM3PerH: 2, headM: 4 } };
  const met = await new api.PumpsApi(configuration).findDutyPoint({ dutyPointQuestion, explain: true });
  console.log("pump", met.dutyPoint.flowM3PerH);

  await regulation.consumption({ ruleSet, building: { ...building, altitudeM: 900 } }).catch(async (error) => {
    const problem = api.ProblemFromJSON(await (error as api.ResponseError).response.json());
    console.log("refusal", problem.status, problem.errors?.[0].code);
  });

  const { department, altitudeM, ...placeless } = building;
  await regulation.consumption({ ruleSet, building: placeless }).catch(async (error) => {
    const problem = api.ProblemFromJSON(await (error as api.ResponseError).response.json());
    console.log("placeless", problem.status, problem.errors?.[0].pointer, problem.errors?.[1].pointer);
  });
}

main(process.argv[2], process.argv[3], process.argv[4]);
