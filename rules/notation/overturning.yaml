# How a calculation writes the overturning of the whole building.
format: 1
scope: lateral.overturning

notation:
  symbols:
    dead_load: D
    dead_factor: fD
    load_factor: f_lateral
    length: L
    arm: x_D
