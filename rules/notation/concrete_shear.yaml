# How a calculation writes the root of fc where shear takes only the limited one.
format: 1
scope: [punching, shear_walls, footings, slabs]

notation:
  symbols:
    root_fc_shear: sqrt_fc'
