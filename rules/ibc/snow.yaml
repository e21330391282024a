# The snow load of ASCE 7-22 is at strength level, and a note to Table 1604.3 of the 2024 IBC lets 0.7 of it be used for
# deflection. That note is recalled.
format: 1
topic: deflection
standard: asce7
editions: asce7-98..asce7-22
scope: [beams, composite_beams]

inputs:
  reduce_snow:
    title: Deflection is under 0.7 of the snow load, as the 2024 IBC permits
    type: option
    only_in: asce7-22..
    instead: before ASCE 7-22 the snow load is at service level, and is used in full

quantities:
  service_snow_factor:
    title: Share of the snow load that the IBC permits for deflection
    safe: higher
    rounding: 0 %
    cite: none
    editions:
      asce7-98..asce7-16: {not_applicable: the snow load is at service level}
      asce7-22: {formula: 0.7}

# In full, 5 × 0.05 × 360⁴ / (384 × 29000 × 199) = 1.8948 in, against 360/240 = 1.5 in.
examples:
  - name: The reduction is offered with the failure
    editions: asce7-22
    given: &roof {use: roof-nonplaster-ceiling, span: 30 ft, I: 199 in4, roof_live: 0.2 klf, snow: 0.6 klf}
    expect: {deflection.snow: {status: fail, ratio: 1.2632, note: 0.7 of the snow load}}
  - name: And taken when asked for
    editions: asce7-22
    given: {<<: *roof, reduce_snow: true}
    expect: {deflection_snow: {value: 1.3264 in, clause: IBC 2024}, deflection.snow: pass}
  - name: Earlier snow loads are used in full
    editions: asce7-98..asce7-16
    given: {<<: *roof, reduce_snow: true}
    expect: {deflection_snow: 1.8948 in, service_snow_factor: not-applicable}
