// The reader's language: texts, figures, and a name for each of the API's identifiers.

export const language = document.documentElement.lang;
const texts = new Map(Object.entries(JSON.parse(document.body.dataset.texts)));
const locale = language === "fr" ? "fr-FR" : "en-GB";

export function _(template, ...values) {
  return (texts.get(template) ?? template).replace(/\{\}/g, () => values.shift());
}

// Writes a number with a true minus sign, or a dash where there is none.
function written(value, options) {
  return value == null ? "–" : value.toLocaleString(locale, options).replace("-", "−");
}

export const fixed = (value, digits) =>
  written(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
// Rounds for people: to four digits, or to one decimal where that is finer.
const ROUNDED = { maximumSignificantDigits: 4, maximumFractionDigits: 1, roundingPriority: "morePrecision" };
const MOST_DIGITS_TYPED = 7;
export const rounded = (value) => written(value, ROUNDED);

// Keeps every digit of an input that someone may have typed, and rounds one that was computed.
export function asTyped(value) {
  const isShort = Number(value.toPrecision(MOST_DIGITS_TYPED)) === value;
  return isShort ? written(value, { maximumSignificantDigits: MOST_DIGITS_TYPED }) : rounded(value);
}

// French writes the first of the month as "1er".
export const day = (date) => date.toLocaleDateString(locale, { dateStyle: "long" }).replace(/^1 /, _("1 "));
export const isoDay = (text) => day(new Date(`${text}T12:00`));
export const month = (index, width) => new Date(2001, index).toLocaleDateString(locale, { month: width });
export const decimalMark = fixed(0, 1)[1];

export const fields = JSON.parse(document.body.dataset.fields);
const WORDS = {
  Sh_dwelling: _("Sh_dwelling"),
  Sh_building: _("Sh_building"),
  GV_building: _("GV_building"),
  share: _("share"),
  below_400: _("below 400 m"),
  "400_to_800": _("400 to 800 m"),
  "800_and_above": _("800 m and above"),
  radiator: _("radiators"),
  radiator_single_pipe: _("single-pipe radiators"),
  floor: _("heated floor"),
  ceiling: _("heated ceiling"),
  other: _("other"),
  low: _("low"),
  medium: _("medium"),
  high: _("high"),
  wall: _("Wall"),
  window: _("Window"),
  door: _("Door"),
  high_floor: _("Roof or ceiling"),
  low_floor: _("Low floor"),
  several_facades: _("several exposed façades"),
  one_facade: _("one exposed façade"),
  primary_energy: _("Primary energy"),
  CO2: "CO₂",
  true: _("yes"),
  false: _("no"),
  provisional: _("provisional"),
  draft: _("draft"),
  heating_distribution: _("Heating circulator"),
  heating_generation: _("Heating generators"),
  hot_water_distribution: _("Hot-water distribution"),
  hot_water_generation: _("Hot-water generators"),
  ventilation: _("Ventilation"),
  total: _("Total of the auxiliaries"),
  heat_loss: _("Heat loss, GV"),
  walls: _("Walls"),
  low_floors: _("Low floors"),
  high_floors: _("High floors"),
  windows: _("Windows"),
  doors: _("Doors"),
  bridges: _("Thermal bridges"),
  air_renewal: _("Air renewal"),
  agrees: _("Agrees"),
  differs: _("Differs"),
  not_declared: _("Not declared"),
  not_applicable: _("Not applicable"),
  not_computable: _("Cannot be computed"),
};
const NAMES = new Map(Object.entries(WORDS));
for (const [key, { symbol, name }] of Object.entries(fields)) NAMES.set(key, symbol || name);

// These say what each symbol of the method stands for.
const MEANINGS = {
  Lem: _("length of the worst circuit"),
  ΔPemnom: _("pressure loss of the network"),
  qvemnom: _("nominal flow"),
  Pcircem: _("power of the circulator"),
  Caux_dist_ch: _("yearly consumption"),
  Fcot: _("length factor of the emitter"),
  ΔPem: _("pressure loss of the emitter"),
  Tbase: _("base outdoor temperature"),
  Pnc: _("nominal heating power"),
  δθdim: _("drop in the water's temperature"),
  k: _("factor for large areas"),
  Nref: _("heating hours"),
  Niv_inst_ch: _("levels served"),
  rat: _("share of the need covered"),
  Sh: _("floor area"),
  Sh_dwelling: _("area that gives the flat its share"),
  Sh_building: _("area of the whole block"),
  GV_building: _("heat loss of the whole block"),
  N_inst: _("flats with their own heating"),
  GV: _("heat loss"),
  DP: _("loss through the surfaces"),
  PT: _("loss through the thermal bridges"),
  Hvent: _("loss by ventilation"),
  Hperm: _("loss by air leakage"),
  Sdep: _("area that can leak"),
  n50: _("air changes at 50 Pa"),
  Hsp: _("ceiling height"),
  Q4Pa: _("air leakage at 4 Pa"),
  Qvarepconv: _("extracted air"),
  Qvasoufconv: _("air blown in"),
  Smeaconv: _("air inlets"),
  n: _("exponent of the leaks"),
  e: _("shielding from the wind"),
  f: _("shielding from the wind"),
};
export const SYMBOLS = new Map(Object.entries(MEANINGS));

export const named = (identifier) => NAMES.get(String(identifier)) ?? String(identifier);

export function shown(value, figure = rounded) {
  // A comma between numbers could be taken for their decimal mark.
  if (Array.isArray(value)) return value.map((item) => shown(item, figure)).join(_("; "));
  return typeof value === "number" ? figure(value) : named(value);
}
