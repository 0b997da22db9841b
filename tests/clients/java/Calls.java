import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

public class Calls {
    static BigDecimal n(double value) {
        return BigDecimal.valueOf(value);
    }

    static CurvePoint point(double flow, double head) {
        return new CurvePoint().flowM3PerH(n(flow)).headM(n(head));
    }

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient();
        client.updateBaseUri(arguments[0]);
        RegulationApi regulation = new RegulationApi(client);

        Building house = new Building().shM2(n(120)).nivInstCh(2).addEmittersItem(Emitter.RADIATOR)
            .distributionTemperature(DistributionTemperature.MEDIUM).gvWPerK(n(420))
            .department("75").altitudeM(n(35));
        System.out.println("consumption " + regulation.consumption("3cl-2026", house, true).getCauxDistChKwh());

        BatchRow row = client.getObjectMapper().convertValue(house, BatchRow.class).id("a");
        BatchApi batches = new BatchApi(client);
        List<RowAnswer> results = batches.batch("3cl-2026", List.of(row, new BatchRow()), false, null, null, null, null,
            null, null, null, null, null).getResults();
        System.out.println("batch " + results.get(0).getId() + " " + results.get(0).getCauxDistChKwh() + " "
            + results.get(1).getErrors().get(0).getCode());

        File saved = batches.batchFile("3cl-2026", new File(arguments[2]), null, null, null, null,
            null, null, null, null, null);
        System.out.println("file " + Files.readString(saved.toPath()).contains(";306,339"));

        DpeCheck check = new DpeApi(client).checkDpeFile(new File(arguments[1]), false);
        System.out.println("dpe " + check.getVerdict() + " " + check.getInstallations().get(0).getBuilding().getShM2());

        DutyPointQuestion question = new DutyPointQuestion()
            .pump(new Pump().points(List.of(point(0, 6), point(2, 4), point(4, 1))))
            .system(new SystemCurve().flowM3PerH(n(2)).headM(n(4)));
        System.out.println("pump " + new PumpsApi(client).findDutyPoint(question, true).getDutyPoint().getFlowM3PerH());

        try {
            regulation.consumption("3cl-2026", house.altitudeM(n(900)), false);
        } catch (ApiException error) {
            Problem problem = client.getObjectMapper().readValue(error.getResponseBody(), Problem.class);
            System.out.println("refusal " + error.getCode() + " " + problem.getErrors().get(0).getCode());
        }

        Building placeless = new Building().shM2(n(120)).nivInstCh(2).addEmittersItem(Emitter.RADIATOR)
            .distributionTemperature(DistributionTemperature.MEDIUM).gvWPerK(n(420));
        try {
            regulation.consumption("3cl-2026", placeless, false);
        } catch (ApiException error) {
            List<FieldError> errors = client.getObjectMapper().readValue(error.getResponseBody(), Problem.class).getErrors();
            System.out.println("placeless " + error.getCode() + " " + errors.get(0).getPointer() + " " + errors.get(1).getPointer());
        }
    }
}
