<?php

use OpenAPI\Client\{Api, ApiException, Configuration, Model};

// Debian's Guzzle, and the generated classes, in place of Composer's autoloader.
require 'GuzzleHttp/autoload.php';
spl_autoload_register(function (string $class): void {
    $path = 'client/lib/' . strtr(substr($class, strlen('OpenAPI\\Client\\')), '\\', '/') . '.php';
    is_file($path) && require $path;
});

[, $url, $dpe, $table] = $argv;
$configuration = (new Configuration())->setHost($url);
$regulation = new Api\RegulationApi(config: $configuration);
$batches = new Api\BatchApi(config: $configuration);
$house = [
    'sh_m2' => 120, 'niv_inst_ch' => 2, 'emitters' => ['radiator'], 'distribution_temperature' => 'medium',
    'gv_w_per_k' => 420, 'department' => '75', 'altitude_m' => 35,
];

echo 'consumption ', $regulation->consumption('3cl-2026', new Model\Building($house), true)->getCauxDistChKwh(), "\n";

$rows = [new Model\BatchRow(['id' => 'a'] + $house), new Model\BatchRow()];
[$first, $second] = $batches->batch('3cl-2026', $rows)->getResults();
echo "batch {$first->getId()} {$first->getCauxDistChKwh()} {$second->getErrors()[0]->getCode()}\n";
$saved = $batches->batchFile('3cl-2026', new SplFileObject($table));
echo 'file ', var_export(str_contains(file_get_contents($saved->getPathname()), ';306,339'), true), "\n";

$check = (new Api\DpeApi(config: $configuration))->checkDpeFile(new SplFileObject($dpe));
echo "dpe {$check->getVerdict()} {$check->getInstallations()[0]->getBuilding()->getShM2()}\n";

$point = fn ($each) => new Model\CurvePoint(['flow_m3_per_h' => $each[0], 'head_m' => $each[1]]);
$question = new Model\DutyPointQuestion([
    'pump' => new Model\Pump(['points' => array_map($point, [[0, 6], [2, 4], [4, 1]])]),
    'system' => new Model\SystemCurve(['flow_m3_per_h' => 2, 'head_m' => 4]),
]);
echo 'pump ', (new Api\PumpsApi(config: $configuration))->findDutyPoint($question, true)->getDutyPoint()->getFlowM3PerH(), "\n";

try {
    $regulation->consumption('3cl-2026', new Model\Building(['altitude_m' => 900] + $house));
} catch (ApiException $error) {
    echo "refusal {$error->getCode()} {$error->getResponseObject()->getErrors()[0]->getCode()}\n";
}

unset($house['department'], $house['altitude_m']);
try {
    $regulation->consumption('3cl-2026', new Model\Building($house));
} catch (ApiException $error) {
    [$zone, $altitude] = $error->getResponseObject()->getErrors();
    echo "placeless {$error->getCode()} {$zone->getPointer()} {$altitude->getPointer()}\n";
}
