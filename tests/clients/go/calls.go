package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"

	api "github.com/GIT_USER_ID/GIT_REPO_ID"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func answer[T any](value T, _ any, err error) T {
	return must(value, err)
}

func refusal(_ any, _ any, err error) api.Problem {
	return err.(*api.GenericOpenAPIError).Model().(api.Problem)
}

// Reads a value as another model, through its JSON with some more members.
func convert[T any](value any, members string) T {
	var result T
	text := strings.Replace(string(must(json.Marshal(value))), "{", "{"+members, 1)
	return *must(&result, json.Unmarshal([]byte(text), &result))
}

func point(flow float64, head float64) api.CurvePoint {
	return *api.NewCurvePoint(*api.NewNullableFloat64(&flow), *api.NewNullableFloat64(&head))
}

func main() {
	configuration := api.NewConfiguration()
	configuration.Servers[0].URL = os.Args[1]
	client, background := api.NewAPIClient(configuration), context.Background()
	consumption := client.RegulationAPI.Consumption(background, "3cl-2026")

	placeless := api.Building{Emitters: []api.Emitter{api.EMITTER_RADIATOR}}
	placeless.SetShM2(120)
	placeless.SetNivInstCh(2)
	placeless.SetDistributionTemperature(api.DISTRIBUTIONTEMPERATURE_MEDIUM)
	placeless.SetGvWPerK(420)
	house := placeless
	house.SetDepartment("75")
	house.SetAltitudeM(35)
	received := answer(consumption.Building(house).Explain(true).Execute())
	// A later release may add a field to an answer, and no digit may be lost to single precision.
	later := convert[api.ConsumptionAnswer](received, `"added_later": 1,`)
	var kwh float64 = later.CauxDistChKwh
	fmt.Println("consumption", kwh)

	rows := []api.BatchRow{convert[api.BatchRow](house, `"id": "a",`), {}}
	results := answer(client.BatchAPI.Batch(background, "3cl-2026").BatchRow(rows).Execute()).Results
	fmt.Println("batch", results[0].GetId(), results[0].GetCauxDistChKwh(), results[1].Errors[0].Code)
	saved := answer(client.BatchAPI.BatchFile(background, "3cl-2026").File(must(os.Open(os.Args[3]))).Execute())
	defer os.Remove(saved.Name())
	fmt.Println("file", strings.Contains(string(must(io.ReadAll(saved))), ";306,339"))

	check := answer(client.DpeAPI.CheckDpeFile(background).File(must(os.Open(os.Args[2]))).Execute())
	fmt.Println("dpe", check.Verdict, check.Installations[0].Building.GetShM2())

	question := api.NewDutyPointQuestion(*api.NewSystemCurve(2, 4))
	question.SetPump(*api.NewPump([]api.CurvePoint{point(0, 6), point(2, 4), point(4, 1)}))
	met := answer(client.PumpsAPI.FindDutyPoint(background).DutyPointQuestion(*question).Execute())
	fmt.Println("pump", met.DutyPoint.GetFlowM3PerH())

	house.SetAltitudeM(900)
	problem := refusal(consumption.Building(house).Execute())
	fmt.Println("refusal", problem.Status, problem.Errors[0].Code)

	problem = refusal(consumption.Building(placeless).Execute())
	fmt.Println("placeless", problem.Status, problem.Errors[0].Pointer, problem.Errors[1].Pointer)
}
