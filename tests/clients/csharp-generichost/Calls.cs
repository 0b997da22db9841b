using Microsoft.Extensions.DependencyInjection;
using Org.OpenAPITools.Api;
using Org.OpenAPITools.Client;
using Org.OpenAPITools.Extensions;
using Org.OpenAPITools.Model;

var services = new ServiceCollection();
services.AddApi(options => options.AddApiHttpClients(http => http.BaseAddress = new Uri(args[0]), null));
var provider = services.BuildServiceProvider();
var regulation = provider.GetRequiredService<IRegulationApi>();
var batches = provider.GetRequiredService<IBatchApi>();

FileParameter Upload(string path) => new(File.OpenRead(path), "upload");

var house = new Building { ShM2 = 120, NivInstCh = 2, Emitters = [Emitter.Radiator],
    DistributionTemperature = DistributionTemperature.Medium, GvWPerK = 420, Department = "75", AltitudeM = 35 };
Console.WriteLine($"consumption {(await regulation.ConsumptionAsync("3cl-2026", house, true)).Ok().CauxDistChKwh}");

// An altitude of 0 must be sent, and a failed row must have no figure, rather than 0 kWh.
var row = new BatchRow { Id = "a", ShM2 = 120, NivInstCh = 2, Emitters = [Emitter.Radiator],
    DistributionTemperature = DistributionTemperature.Medium, GvWPerK = 420, Department = "75", AltitudeM = 0 };
var results = (await batches.BatchAsync("3cl-2026", [row, new BatchRow()])).Ok().Results;
Console.WriteLine($"batch {results[0].Id} {results[0].CauxDistChKwh} {results[1].CauxDistChKwh}{results[1].Errors[0].Code}");
var saved = (await batches.BatchFileAsync("3cl-2026", Upload(args[2]))).Ok();
Console.WriteLine($"file {new StreamReader(saved).ReadToEnd().Contains(";306,339")}");

var check = (await provider.GetRequiredService<IDpeApi>().CheckDpeFileAsync(Upload(args[1]))).Ok();
Console.WriteLine($"dpe {check.Verdict} {check.Installations[0].Building.ShM2}");

var question = new DutyPointQuestion(new SystemCurve(2, 4)) { Pump = new Pump([new(0, 6), new(2, 4), new(4, 1)]) };
var met = (await provider.GetRequiredService<IPumpsApi>().FindDutyPointAsync(question)).Ok();
Console.WriteLine($"pump {met.DutyPoint.FlowM3PerH}");

house.AltitudeM = 900;
var problem = (await regulation.ConsumptionAsync("3cl-2026", house)).UnprocessableContent();
Console.WriteLine($"refusal {problem.Status} {problem.Errors[0].Code}");

var placeless = new Building { ShM2 = 120, NivInstCh = 2, Emitters = [Emitter.Radiator],
    DistributionTemperature = DistributionTemperature.Medium, GvWPerK = 420 };
problem = (await regulation.ConsumptionAsync("3cl-2026", placeless)).UnprocessableContent();
Console.WriteLine($"placeless {problem.Status} {problem.Errors[0].Pointer} {problem.Errors[1].Pointer}");
