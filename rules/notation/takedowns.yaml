# How a calculation writes the loads that a column carries.
format: 1
scope: column_takedowns.levels

notation:
  symbols:
    tributary_area: A_floor
    floors: n
    area: A
    dead: qD
    added_dead: PD_added
    partitions: q_partitions
    slope: theta
    snow_load: qS
    rain_load: qR
    dead_load: PD_level
    live_load: PL_level
    P_dead: PD
    P_live: PL
    P_roof_live: PLr
    P_snow: PS
    P_rain: PR
    P_live_floor: PL_floors
    P_live_assembly: PL_assembly
    P_live_partitions: PL_partitions
    influence_area_carried: sum_AI
    floors_carried: sum_n
    floor_factor: L_over_Lo__floors
    heavy_factor: L_over_Lo__heavy
