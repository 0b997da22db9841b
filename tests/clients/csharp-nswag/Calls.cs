using Circulator;

var client = new Client(new HttpClient()) { BaseUrl = args[0] };

FileParameter Upload(string path) => new(File.OpenRead(path), "upload");

Building Placeless() => new() { Sh_m2 = 120, Niv_inst_ch = 2, Emitters = [Emitter.Radiator],
    Distribution_temperature = DistributionTemperature.Medium, Gv_w_per_k = 420 };

async Task<Problem> Refusal(Building building)
{
    try
    {
        await client.ConsumptionAsync("3cl-2026", building);
    }
    catch (ApiException<Problem> error)
    {
        return error.Result;
    }
    throw new InvalidOperationException("The building was not refused.");
}

var house = Placeless();
house.Department = "75";
house.Altitude_m = 35;
Console.WriteLine($"consumption {(await client.ConsumptionAsync("3cl-2026", house, explain: true)).Caux_dist_ch_kwh}");

// An altitude of 0 must be sent, and a failed row must have no figure, rather than 0 kWh.
var row = new BatchRow { Id = "a", Sh_m2 = 120, Niv_inst_ch = 2, Emitters = [Emitter.Radiator],
    Distribution_temperature = DistributionTemperature.Medium, Gv_w_per_k = 420, Department = "75", Altitude_m = 0 };
var results = (await client.BatchAsync("3cl-2026", [row, new BatchRow()])).Results.ToList();
Console.WriteLine($"batch {results[0].Id} {results[0].Caux_dist_ch_kwh} {results[1].Caux_dist_ch_kwh}{results[1].Errors.First().Code}");
var saved = await client.Batch_fileAsync("3cl-2026", file: Upload(args[2]));
Console.WriteLine($"file {new StreamReader(saved.Stream).ReadToEnd().Contains(";306,339")}");

var check = await client.Check_dpe_fileAsync(file: Upload(args[1]));
Console.WriteLine($"dpe {check.Verdict} {check.Installations.First().Building.Sh_m2}");

CurvePoint Point(double flow, double head) => new() { Flow_m3_per_h = flow, Head_m = head };
var question = new DutyPointQuestion { Pump = new Pump { Points = [Point(0, 6), Point(2, 4), Point(4, 1)] },
    System = new SystemCurve { Flow_m3_per_h = 2, Head_m = 4 } };
Console.WriteLine($"pump {(await client.Find_duty_pointAsync(question)).Duty_point.Flow_m3_per_h}");

house.Altitude_m = 900;
var problem = await Refusal(house);
Console.WriteLine($"refusal {problem.Status} {problem.Errors.First().Code}");

problem = await Refusal(Placeless());
Console.WriteLine($"placeless {problem.Status} {string.Join(" ", problem.Errors.Select(error => error.Pointer))}");
