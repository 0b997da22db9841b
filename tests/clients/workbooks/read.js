// Reads the first sheet of a workbook with each library, and prints the rows that each one sees.

const ExcelJS = require("exceljs");
const { readSheet } = require("read-excel-file/node");
const SheetJS = require("xlsx");
const XlsxPopulate = require("xlsx-populate");

async function rowsByLibrary(path) {
  const exceljs = await new ExcelJS.Workbook().xlsx.readFile(path);
  const populated = await XlsxPopulate.fromFileAsync(path);
  const sheetjs = SheetJS.readFile(path);
  return {
    exceljs: exceljs.worksheets[0].getSheetValues().slice(1).map((row) => row.slice(1)),
    "read-excel-file": await readSheet(path),
    "xlsx-populate": populated.sheet(0).usedRange().value(),
    // These are the texts that it shows, which an empty format would leave blank.
    xlsx: SheetJS.utils.sheet_to_json(sheetjs.Sheets[sheetjs.SheetNames[0]], { header: 1, raw: false }),
  };
}

rowsByLibrary(process.argv[2]).then((rows) => console.log(JSON.stringify(rows)));
