using System.Text;
using Newtonsoft.Json;
using Org.OpenAPITools.Model;

const string Rules = "/v1/rule-sets/3cl-2026";
var http = new HttpClient { BaseAddress = new Uri(args[0]) };

HttpContent Json(object body) => new StringContent(JsonConvert.SerializeObject(body), Encoding.UTF8, "application/json");
HttpContent Upload(string path) => new MultipartFormDataContent { { new StreamContent(File.OpenRead(path)), "file", "upload" } };
async Task<string> Text(string path, HttpContent body) => await (await http.PostAsync(path, body)).Content.ReadAsStringAsync();
async Task<T> Post<T>(string path, HttpContent body) => JsonConvert.DeserializeObject<T>(await Text(path, body));

var house = new Building(shM2: 120, nivInstCh: 2, emitters: [Emitter.Radiator],
    distributionTemperature: DistributionTemperature.Medium, gvWPerK: 420, department: "75", altitudeM: 35);
Console.WriteLine($"consumption {(await Post<ConsumptionAnswer>($"{Rules}/consumption?explain=true", Json(house))).CauxDistChKwh}");

// An altitude of 0 must be sent, and a failed row must have no figure, rather than 0 kWh.
var row = new BatchRow(id: "a", shM2: 120, nivInstCh: 2, emitters: [Emitter.Radiator],
    distributionTemperature: DistributionTemperature.Medium, gvWPerK: 420, department: "75", altitudeM: 0);
var results = (await Post<BatchAnswer>($"{Rules}/batch", Json(new[] { row, new BatchRow() }))).Results;
Console.WriteLine($"batch {results[0].Id} {results[0].CauxDistChKwh} {results[1].CauxDistChKwh}{results[1].Errors[0].Code}");
Console.WriteLine($"file {(await Text($"{Rules}/batch/file", Upload(args[2]))).Contains(";306,339")}");

var check = await Post<DpeCheck>("/v1/dpe/check/file", Upload(args[1]));
Console.WriteLine($"dpe {check.Verdict} {check.Installations[0].Building.ShM2}");

var question = new DutyPointQuestion(pump: new Pump(points: [new(0, 6), new(2, 4), new(4, 1)]), varSystem: new SystemCurve(2, 4));
Console.WriteLine($"pump {(await Post<DutyPointAnswer>("/v1/pumps/duty-point", Json(question))).DutyPoint.FlowM3PerH}");

house.AltitudeM = 900;
var problem = await Post<Problem>($"{Rules}/consumption", Json(house));
Console.WriteLine($"refusal {problem.Status} {problem.Errors[0].Code}");

var placeless = new Building(shM2: 120, nivInstCh: 2, emitters: [Emitter.Radiator],
    distributionTemperature: DistributionTemperature.Medium, gvWPerK: 420);
problem = await Post<Problem>($"{Rules}/consumption", Json(placeless));
Console.WriteLine($"placeless {problem.Status} {problem.Errors[0].Pointer} {problem.Errors[1].Pointer}");
