"""The identifiers of emitters, places and fans, with ADEME's ids for them. Their values are in the rule sets."""

EMITTERS = ("radiator", "radiator_single_pipe", "floor", "ceiling", "other")
TEMPERATURES = ("low", "medium", "high")
ZONES = ("H1a", "H1b", "H1c", "H2a", "H2b", "H2c", "H2d", "H3")
# Each of these stands for several of ZONES, so it takes a department to say which.
WIDE_ZONES = ("H1", "H2")
ALTITUDE_CLASSES = ("below_400", "400_to_800", "800_and_above")
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
DEPARTMENTS = (*(f"{number:02}" for number in range(1, 96)), "2A", "2B")

# ADEME's enum_type_emission_distribution_id. The ids without a name are electric, stoves or refrigerant.
ADEME_EMITTER_IDS = range(1, 51)
ADEME_DUCTED_AIR_ID = 5
ADEME_OTHER_EQUIPMENT_ID = 41
# Inserts go under "autres équipements".
ADEME_STOVE_IDS = (20, 21, 22, 23, ADEME_OTHER_EQUIPMENT_ID)
EMITTER_BY_ADEME_ID = {
    ADEME_DUCTED_AIR_ID: "other",
    **dict.fromkeys(range(11, 15), "floor"),
    **dict.fromkeys(range(15, 19), "ceiling"),
    **dict.fromkeys(range(24, 32), "radiator_single_pipe"),
    **dict.fromkeys(range(32, 40), "radiator"),
    **dict.fromkeys(range(46, 50), "other"),
}

BUILDING_KINDS = ("house", "flats")
FAN_PERIODS = ("up_to_2012", "after_2012")
# ADEME's enum_type_ventilation_id. The ids without a family have no fan.
ADEME_VENTILATION_IDS = range(1, 39)
FAN_FAMILY_BY_ADEME_ID = {
    **dict.fromkeys((3, 4, 5, 6, 10, 11, 12, 16, 32, 33), "self_regulating"),
    **dict.fromkeys((7, 8, 9, 13, 14, 15, 17, 18), "humidity_controlled"),
    **dict.fromkeys((19, 20, 21, 22, 23, 24, 35, 36, 37, 38), "balanced"),
    **dict.fromkeys((26, 27, 28, 29, 30, 31), "hybrid"),
}
FAN_IDS_AFTER_2012 = (6, 9, 12, 15, 20, 22, 24, 33, 36, 38)
# The ids of low-pressure fans do not tell their period.
UNDATED_FAN_IDS = (16, 17, 18)
